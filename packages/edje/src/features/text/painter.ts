import type { LivePart } from '../../core/live-part.ts';
import { shownText } from '../../core/text.ts';
import type { Clip } from '../../dom/clip.ts';
import { partColor } from '../../dom/color.ts';
import { observeText, unobserveText } from '../../dom/observe.ts';
import { paintHooks, type Painter } from '../../dom/painters.ts';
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

export function writeText(part: LivePart, element: Element): void {
  const { ellipsis, font, size, width, padding } = part.solved.line!;
  let text = shownText(part);
  if (ellipsis > 0) text = paintHooks.cutText?.(part, text) ?? text;
  if (ellipsis === 0) {
    // CSS would keep the first character, and cut the mark.
    const [first] = text;
    if (measureText(`${first}…`, font, size, part.instance.file).width > width - padding[0] - padding[1]) text = '…';
  }
  text = text.replace(/[\t-\r]/g, ' ');
  if (text !== element.textContent) element.textContent = text;
}

export class TextPainter implements Painter {
  readonly #part: LivePart;
  readonly #element: HTMLElement;

  constructor(part: LivePart, { element }: StyledElement) {
    this.#part = part;
    this.#element = element;
    observeText(element);
  }

  paint(style: Style, clip: Clip): void {
    const part = this.#part;
    const line = part.solved.line!;
    const [left, right, top, bottom] = line.padding;
    const { file } = part.instance;
    writeText(part, this.#element);
    Object.assign(style, PLAIN_TEXT);
    const { lineHeight = line.height - top - bottom } = measureText('', line.font, line.size, file);
    // The shorthand resets the line's height, so the two change together.
    style.font = cssFont(line.font, line.size, file).replace('px ', `px/${lineHeight}px `);
    style.color = partColor(part, clip);
    style['user-select'] = style['-webkit-user-select'] = 'none';
    style.padding = `${px(top)} ${px(right)} ${px(bottom)} ${px(left)}`;
    style.height = undefined;
    if (line.ellipsis === 0) {
      style['box-sizing'] = 'border-box';
      style['overflow-x'] = 'clip';
      style['text-overflow'] = 'ellipsis';
    } else style.width = undefined;
    if (part.model.effect !== 'none') paintHooks.textEffect?.(part, style, clip);
  }

  destroy(): void {
    unobserveText(this.#element);
  }
}
