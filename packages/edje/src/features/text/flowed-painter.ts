// On the script path, text that only the browser can set is measured in the page: a slot's elements, or the page's font.
import { TEXT_PROPERTIES, type Pair } from '@elementary-dom/model';
import { findClass } from '../../core/classes.ts';
import type { LivePart } from '../../core/live-part.ts';
import { pageSettings } from '../../core/page-settings.ts';
import { shownText, wraps } from '../../core/text.ts';
import type { Clip } from '../../dom/clip.ts';
import { waitFor } from '../../dom/loading.ts';
import { layoutSizeOf } from '../../dom/measuring.ts';
import { observeSize, onNextFrame, unobserveSize } from '../../dom/observe.ts';
import { paintHooks, type Painter } from '../../dom/painters.ts';
import { showSlot } from '../../dom/slots.ts';
import { StyledElement, type Style } from '../../dom/styled-element.ts';
import { isSamePair } from '../../util/numbers.ts';
import { lineStyle } from './painter.ts';

const stale = new Set<FlowedTextPainter>();

/** Each text is measured on one line, and then at the width that it has. All of them share each of the two layouts. */
function measureAll(): void {
  const painters = [...stale];
  stale.clear();
  for (const { text } of painters) text.element.style.maxWidth = 'none';
  const widths = painters.map(({ text }) => Math.ceil(parseFloat(getComputedStyle(text.element).width) - 0.01));
  for (const { text } of painters) text.element.style.maxWidth = text.style['max-width'] ?? '';
  painters.forEach(({ text, part }, at) => {
    const height = layoutSizeOf(text.element)?.[1];
    const size: Pair = [widths[at]!, height!];
    if (height === undefined || isSamePair(size, part.textSize ?? [-1, -1])) return;
    part.textSize = size;
    part.instance.invalidate();
  });
}

/** Gives the font of a part whose `css` block has text properties. A text class that the page has set comes first. */
function themeFont({ instance, state: { css, text }, model }: LivePart): Style {
  if (findClass(instance, 'textClasses', text.textClass)) return {};
  const scale = model.scale ? (instance.scale || pageSettings.scale) / instance.file.baseScale : 1;
  const style: Style = Object.fromEntries(TEXT_PROPERTIES.flatMap((name) => (css[name] ? [[name, css[name]]] : [])));
  const size = css['font-size'] ?? (css.font && '1em');
  if (size && /^[\d.]|\(/.test(size)) style['font-size'] = `calc(${size}*${scale})`;
  return css.font ? { 'letter-spacing': '', 'word-spacing': '', 'text-transform': '', ...style } : style;
}

export class FlowedTextPainter implements Painter {
  readonly part: LivePart;
  readonly text = new StyledElement();
  #shown: string | undefined;
  /** This is the text that stands for the slot's, and changes with it. */
  #label: string | undefined;
  #room: number | undefined;

  constructor(part: LivePart, { element }: StyledElement) {
    this.part = part;
    element.replaceChildren(this.text.element);
    observeSize(this.text.element, this.#noticeResize);
    this.#measureSoon();
  }

  paint(style: Style, clip: Clip): void {
    const { part, text } = this;
    const { line, textAlign } = part.solved;
    const look = line ? lineStyle(part, style, clip) : paintHooks.blockStyle!(part, style, clip);
    const own: Style = { ...look, ...(line && themeFont(part)) };
    const mayWrap = wraps({ css: own });
    const isCut = own['text-overflow'];
    text.write({
      ...own,
      width: 'max-content',
      'max-width': mayWrap || isCut ? '100%' : undefined,
      'overflow-x': isCut && 'clip',
      'white-space-collapse': part.slot === undefined ? undefined : 'collapse',
      'pointer-events': part.slot === undefined ? undefined : 'auto',
      flex: 'none',
    });
    style.display = 'flex';
    style['justify-content'] = line ? undefined : own['text-align'];
    style['align-items'] = textAlign[1] < 0.25 ? 'start' : textAlign[1] > 0.75 ? 'end' : 'center';
    const shown = part.slot === undefined ? shownText(part) : undefined;
    if (shown === undefined) showSlot(text.element, part.slot!);
    else if (shown !== this.#shown) text.element.textContent = shown;
    // The height of a text that wraps follows from the width that it is given.
    const room = mayWrap ? part.solved?.width : undefined;
    if (shown !== this.#shown || this.#label !== part.text) this.#measureSoon();
    // This may be inside a resize observer's call, where a further change of size is an error.
    else if (room !== this.#room) waitFor(new Promise((resolve) => setTimeout(resolve)).then(() => this.#remeasure()));
    [this.#shown, this.#label, this.#room] = [shown, part.text, room];
  }

  destroy(): void {
    unobserveSize(this.text.element, this.#noticeResize);
    stale.delete(this);
    this.text.element.remove();
    if (this.part.textSize) this.part.instance.invalidate();
    this.part.textSize = undefined;
  }

  #remeasure(): void {
    if (this.text.element.isConnected) this.#measureSoon();
  }

  #measureSoon(): void {
    if (stale.size === 0) waitFor(Promise.resolve().then(measureAll));
    stale.add(this);
  }

  readonly #noticeResize = (): void => {
    stale.add(this);
    onNextFrame(measureAll);
  };
}
