import { Item, type ItemOwner } from '../../items/item.ts';
import view from './item.view.ts';

export interface Chooser extends ItemOwner {
  readonly widget: ItemOwner['widget'] & { readonly selectedItem: Item | undefined };
  /** "hoversel_vertical" or "hoversel_horizontal". */
  groupName(): string;
}

/**
 * One choice of an `<elm-hoversel>`.
 *
 * @tag elm-hoversel-item
 */
export class ElmHoverselItem extends Item {
  static override view = view;

  /** Whether its value is the hoversel's. */
  get selected(): boolean {
    return this.owner?.widget.selectedItem === this;
  }

  /** @internal */
  override get owner(): Chooser | undefined {
    return super.owner as Chooser | undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-hoversel-item': ElmHoverselItem;
  }
}
