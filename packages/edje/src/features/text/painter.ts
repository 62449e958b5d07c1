import type { LivePart } from '../../core/live-part.ts';
import { shownText } from '../../core/text.ts';
import type { Clip } from '../../dom/clip.ts';
import { partColor } from '../../dom/color.ts';
import { observeText, unobserveText } from '../../dom/observe.ts';
import { paintHooks, type Painter } from '../../dom/painters.ts';
import { hideFromReaders, showSlot } from '../../dom/slots.ts';
import { px, type Style, type StyledElement } from '../../dom/styled-element.ts';
import { cssFont, measureText } from './fonts.ts';

/** This style undoes what text would inherit from the page, because the text was not measured with that. */
export const PLAIN_TEXT: Style = {
  'white-space': 'pre',
  direction: 'ltr',
  'unicode-bidi': 'plaintext',
  'writing-mode': 'horizontal-tb',
  'letter-spacing': 'normal',
  'word-spacing': 'normal',
  'text-indent': '0',
  'text-transform': 'none',
  'text-align': 'start',
};

export function writeText(part: LivePart, element: Element, isCopy: boolean): void {
  hideFromReaders(part, element);
  if (part.slot !== undefined && !isCopy) {
    const { style } = showSlot(element, part.slot);
    // The lines of a page's source are not those of its text, and the page's own nodes hear the pointer.
    if (!style.whiteSpace) Object.assign(style, { whiteSpace: 'nowrap', pointerEvents: 'auto' });
    return;
  }
  const { ellipsis, font, size, width, padding } = part.solved.line!;
  let text = shownText(part);
  if (ellipsis > 0) text = paintHooks.cutText?.(part, text) ?? text;
  if (ellipsis === 0) {
    // CSS would keep the first character, and cut the mark.
    const [first] = text;
    if (measureText(`${first}…`, font, size, part.instance.file).width > width - padding[0] - padding[1]) text = '…';
  }
  text = text.replace(/[\t-\r]/g, ' ');
  if (text !== element.textContent || element.firstElementChild) element.textContent = text;
}

/** Gives the look of a TEXT's line. An effect may change the opacity in `style`, which is that of the part's element. */
export function lineStyle(part: LivePart, style: Style, clip: Clip): Style {
  const line = part.solved.line!;
  const [left, right, top, bottom] = line.padding;
  const font = cssFont(line.font, line.size, part.instance.file);
  const { lineHeight = line.height - top - bottom } = measureText('', line.font, line.size, part.instance.file);
  const look: Style = {
    ...PLAIN_TEXT,
    // The shorthand resets the line's height, so the two change together.
    font: part.textSize ? font : font.replace('px ', `px/${lineHeight}px `),
    color: partColor(part, clip),
    'user-select': 'none',
    '-webkit-user-select': 'none',
    'print-color-adjust': 'exact',
    padding: `${px(top)} ${px(right)} ${px(bottom)} ${px(left)}`,
    'box-sizing': 'border-box',
    'text-overflow': line.ellipsis === 0 || (line.ellipsis > 0 && part.slot !== undefined) ? 'ellipsis' : undefined,
    opacity: style.opacity,
    'text-shadow': style['text-shadow'],
  };
  if (part.model.effect !== 'none') paintHooks.textEffect?.(part, look, clip);
  style.opacity = undefined;
  return look;
}

export class TextPainter implements Painter {
  readonly #part: LivePart;
  readonly #element: HTMLElement;
  readonly #isCopy: boolean;

  constructor(part: LivePart, { element }: StyledElement, isCopy: boolean) {
    this.#part = part;
    this.#element = element;
    this.#isCopy = isCopy;
    observeText(element);
  }

  paint(style: Style, clip: Clip): void {
    writeText(this.#part, this.#element, this.#isCopy);
    Object.assign(style, lineStyle(this.#part, style, clip));
    style.height = undefined;
    if (style['text-overflow']) style['overflow-x'] = 'clip';
    else style.width = undefined;
  }

  destroy(): void {
    unobserveText(this.#element);
  }
}
