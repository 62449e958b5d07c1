import { warnOnce } from '../../support/warn.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import type { Entry } from '../../virtual-list/entries.ts';
import type { GenlistItem } from '../../virtual-list/item-class.ts';
import type { Cells } from '../../virtual-list/lines.ts';
import { SelectableList } from '../../virtual-list/selectable-list.ts';
import view, { ITEM_SIZE } from './view.ts';

/** Smaller cells would fill the view with thousands of elements. */
const LEAST_ITEM_SIZE = 16;

/**
 * A grid of any length. Only the items in view have cells. It takes `items` and an `itemClass` as `<elm-genlist>` does,
 * and has as many columns as fit. An item of the style "group_index" is a heading, with a line to itself.
 *
 * Keys: the four arrows, Page Up, Page Down, Home, End and letters move, Space selects, and Enter activates.
 *
 * @example
 * <elm-gengrid aria-label="Files" item-width="120"></elm-gengrid>
 * <script type="module">
 *   document.querySelector('elm-gengrid').items = [{ text: 'Notes', icon: 'folder' }, { text: 'Plan', icon: 'file' }];
 * </script>
 *
 * @tag elm-gengrid
 * @attr {number} item-width - The least width of a cell, in pixels before the scale. Cells share what room is left over.
 * @attr {number} item-height - The height of a cell, in pixels before the scale.
 */
export class ElmGengrid<Data = GenlistItem | string> extends SelectableList<Data> {
  static override view = view;

  declare itemWidth: number;
  declare itemHeight: number;

  protected groupOf(entry: Entry): ThemeGroup | undefined {
    return this.itemGroup('gengrid', entry);
  }

  protected override cellsFor(width: number): Cells {
    const columns = Math.max(1, Math.floor(width / this.#scaled('item-width', this.itemWidth)));
    return { columns, height: this.#scaled('item-height', this.itemHeight) };
  }

  protected moveSideways(step: number): number {
    return this.reachableFrom(this.activeIndex + step, step);
  }

  #scaled(name: string, length: number): number {
    const isPossible = length >= LEAST_ITEM_SIZE;
    if (!isPossible)
      warnOnce('bad-value', `<elm-gengrid ${name}="${length}"> is ignored. The least is ${LEAST_ITEM_SIZE}.`);
    return Math.max(LEAST_ITEM_SIZE, Math.round((isPossible ? length : ITEM_SIZE) * this.skin!.edje.scale));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-gengrid': ElmGengrid;
  }
}
