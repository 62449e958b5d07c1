import { Item, type ItemOwner } from '../../items/item.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import view from './item.view.ts';

export interface Chooser extends ItemOwner {
  readonly widget: ItemOwner['widget'] & { readonly selectedItem: Item | undefined };
  /** "hoversel_vertical" or "hoversel_horizontal". */
  groupName(): string;
}

/**
 * One choice of an `<elm-hoversel>`, drawn by `elm/button/base/hoversel_vertical_entry/STYLE`.
 *
 * @tag elm-hoversel-item
 */
export class ElmHoverselItem extends Item {
  static override view = view;

  /** Whether its value is the hoversel's. */
  get selected(): boolean {
    return this.owner?.widget.selectedItem === this;
  }

  protected override get owner(): Chooser | undefined {
    return super.owner as Chooser | undefined;
  }

  protected override findGroup(): ThemeGroup | undefined {
    return this.resolveStyled('button', `base/${this.owner?.groupName() ?? 'hoversel_vertical'}_entry`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-hoversel-item': ElmHoverselItem;
  }
}
