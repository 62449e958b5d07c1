import type { LivePart } from '../../../core/live-part.ts';
import { solved } from '../../../layout/update.ts';
import type { Size } from '../../../util/geometry.ts';
import { parseUserStyle } from '../markup/style.ts';
import { blockOf, type Block, type ItemProvider } from './block.ts';
import { anchorsOf, itemsOf, placedText, type Placed, type TextAnchor, type TextItem } from './placed.ts';

export function currentText(part: LivePart): Placed {
  solved(part);
  return placedText(part);
}

/** This describes what only a TEXTBLOCK part has. */
export class TextblockPart {
  readonly #block: Block;

  /** @internal */
  constructor(part: LivePart) {
    this.#block = blockOf(part);
  }

  /** Lays a style such as `DEFAULT='font_size=20' em='+ color=#f00'` over the theme's and those pushed before. */
  pushStyle(style: string): void {
    if (!parseUserStyle(style).tags.length)
      throw new SyntaxError(`A style is a list such as DEFAULT='font_size=20', and "${style}" has no such item.`);
    this.#setStyles([...this.#block.userStyles, style]);
  }

  /** Removes the style that was pushed last, and returns it. */
  popStyle(): string | undefined {
    const style = this.peekStyle();
    this.#setStyles(this.#block.userStyles.slice(0, -1));
    return style;
  }

  peekStyle(): string | undefined {
    return this.#block.userStyles.at(-1);
  }

  /** This is the size of the text when nothing is wrapped or cut. */
  get naturalSize(): Size {
    const { width, height } = this.#block.layOut();
    return { width, height };
  }

  /** This is the size of the text as it is set in the part. */
  get formattedSize(): Size {
    const { width, height } = currentText(this.#block.part).layout;
    return { width, height };
  }

  /** There is one anchor for each `<a href=NAME>`. */
  get anchors(): TextAnchor[] {
    return anchorsOf(currentText(this.#block.part));
  }

  /** There is one item for each `<item href=NAME>`. */
  get items(): TextItem[] {
    return itemsOf(currentText(this.#block.part));
  }

  /** Makes the element that is shown in an item's room. */
  get itemProvider(): ItemProvider | undefined {
    return this.#block.itemProvider;
  }

  set itemProvider(provider: ItemProvider | undefined) {
    this.#block.itemProvider = provider;
    this.#block.part.instance.relayout();
  }

  #setStyles(styles: string[]): void {
    this.#block.userStyles = styles;
    this.#block.part.instance.invalidate();
  }
}
