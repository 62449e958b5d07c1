// These put a TEXT's text and a SWALLOW's content into their elements.
import { applyTextClass, findClass } from '../../core/classes.ts';
import type { Content } from '../../core/content.ts';
import type { LivePart } from '../../core/live-part.ts';
import { shownText } from '../../core/text.ts';
import { paintHooks, type Filler } from '../../dom/painters.ts';
import { showSlot } from '../../dom/slots.ts';
import { px, StyledElement, type Style } from '../../dom/styled-element.ts';

/** Gives the font that a text class of the page or the object asks for. The file's own are in the sheet. */
export function textClassStyle({ instance, state: { text, css }, scale }: LivePart): Style {
  const found = findClass(instance, 'textClasses', text.textClass);
  if (!found || found === findClass({ file: instance.file, isBare: true }, 'textClasses', text.textClass)) return {};
  const { font, size } = applyTextClass(instance, text);
  return paintHooks.fontStyle!(
    instance.file,
    (found.font || !css.font) && font,
    (found.size || !css.font) && Math.trunc(size * scale),
  );
}

/** CSS would break the line at a line feed, which Edje's TEXT does only where the theme asks for that. */
export function lineOf(part: LivePart): string {
  const text = shownText(part);
  return part.state.css['white-space']?.startsWith('pre-') ? text : text.replace(/[\t-\r]/g, ' ');
}

export class TextFiller implements Filler {
  readonly #part: LivePart;
  readonly #box: StyledElement;
  #text: string | undefined;

  constructor(part: LivePart, element: HTMLElement) {
    this.#part = part;
    this.#box = new StyledElement(element);
  }

  fill(): boolean {
    const part = this.#part;
    const { element } = this.#box.write(textClassStyle(part));
    const before = this.#text;
    this.#text = part.slot === undefined ? lineOf(part) : undefined;
    if (this.#text === undefined) showSlot(element, part.slot!);
    else if (this.#text !== before) element.textContent = this.#text;
    return this.#text !== before;
  }
}

/** Content that comes with a minimum size asks for that, whatever its element would. */
export const hintedStyle = ({ measured, min }: Content): Style =>
  measured
    ? {}
    : {
        contain: 'size',
        'contain-intrinsic-size': min.map(px).join(' '),
        // WebKit adds the width of a flexible track's content to the intrinsic size.
        grid: '100%/100%',
        'place-items': 'stretch',
        'max-height': 'none',
      };

export class SwallowFiller implements Filler {
  readonly #part: LivePart;
  readonly #box: StyledElement;
  #shown: Element | undefined;

  constructor(part: LivePart, element: HTMLElement) {
    this.#part = part;
    this.#box = new StyledElement(element);
  }

  fill(): boolean {
    const { content, state, overlays } = this.#part;
    const { element } = this.#box.write(content && !state.css.contain ? hintedStyle(content) : {});
    const old = this.#shown;
    // The slot that a server wrote has its nodes assigned already, and they may have the focus.
    const written = element.firstElementChild as HTMLSlotElement | null;
    if (content?.slot !== undefined && !old && written?.name === content.slot) content.element = written;
    const wanted = (this.#shown = content?.element);
    for (const child of wanted === old ? [] : [...element.children]) {
      if (child !== wanted && !overlays?.includes(child as HTMLElement)) child.remove();
    }
    if (wanted && wanted !== old && wanted.parentNode !== element) element.prepend(wanted);
    return wanted !== old;
  }

  destroy(): void {
    if (this.#shown?.parentNode === this.#box.element) this.#shown.remove();
  }
}
