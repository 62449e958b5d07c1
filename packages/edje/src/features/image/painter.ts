import type { Color } from '@elementary-dom/model';
import type { LivePart } from '../../core/live-part.ts';
import { invalidateAll } from '../../core/page-settings.ts';
import type { Clip } from '../../dom/clip.ts';
import { partColor, times, WHITE } from '../../dom/color.ts';
import { waitFor } from '../../dom/loading.ts';
import { observeSize, unobserveSize } from '../../dom/observe.ts';
import type { Painter } from '../../dom/painters.ts';
import type { Style, StyledElement } from '../../dom/styled-element.ts';
import { callSafely } from '../../util/report.ts';
import { contextOf } from './canvas.ts';
import { decode, type Decoding } from './decode.ts';
import { drawPicture, pictureOf, type Picture } from './picture.ts';

const queue = new Set<ImagePainter>();
let densityWatch: MediaQueryList | undefined;

/** Reads every colour before it draws anything, so that the browser works out styles once. */
function flush(): void {
  const painters = [...queue];
  queue.clear();
  for (const painter of painters) painter.readColor();
  for (const painter of painters) callSafely(() => painter.draw());
}

/** A zoom or a move to another screen calls for other pixels. */
function watchDensity(): void {
  densityWatch = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  densityWatch.onchange = () => {
    densityWatch!.onchange = null;
    watchDensity();
    invalidateAll();
  };
}

/**
 * Paints an IMAGE or VECTOR on a canvas. A colour that follows the page's CSS is given to the canvas as its `color`, and
 * read back. An instant transition on that property tells when the page has changed it.
 */
export class ImagePainter implements Painter {
  static tag = 'canvas';
  readonly #part: LivePart;
  readonly #box: StyledElement;
  #picture: Picture | undefined;
  #color = WHITE;
  #liveColor = '';
  #clipAlpha = 255;
  #isWatching = false;
  /** This is what is on the canvas. */
  #drawn = '';
  #decoding: Decoding | undefined;

  constructor(part: LivePart, box: StyledElement) {
    this.#part = part;
    this.#box = box;
    if (!densityWatch) watchDensity();
  }

  paint(style: Style, clip: Clip): void {
    const part = this.#part;
    const { solved, to, instance } = part;
    const css = partColor(part, clip);
    const liveColor = /var|light-dark/.test(css) ? css : '';
    if (!liveColor || liveColor !== this.#liveColor) {
      // Until the page's value is read, the engine's is the best guess.
      this.#color = times(solved.color, clip.color.with(3, 255) as Color).map(Math.round) as Color;
    }
    if (liveColor) {
      style.color = `color(from ${liveColor} srgb r g b/alpha)`;
      style.transition = 'color 1ms step-start';
      this.#watch();
    }
    this.#clipAlpha = clip.color[3];
    this.#picture = pictureOf(part);
    style.opacity = this.#opacity;
    style['forced-color-adjust'] = 'none';
    if (this.#decoding?.isDueAgain) [this.#drawn, this.#decoding] = ['', undefined];
    if (liveColor !== this.#liveColor || this.#wanted !== this.#drawn) this.#enqueue();
    this.#liveColor = liveColor;
    // Each tween shows for an instant, which is too late to start decoding it.
    for (const { id, set } of to ? [...to.image.tweens, to.image.normal] : []) {
      const image = set ? undefined : instance.file.images[id];
      if (image) decode(image);
    }
  }

  readColor(): void {
    if (!this.#liveColor) return;
    const { element } = this.#box;
    const style = getComputedStyle(element);
    // WebKit reports a colour in transition in another space.
    if (style.color.startsWith('oklab')) for (const each of element.getAnimations()) each.finish();
    const computed = style.color;
    // An element outside the document has none.
    if (!computed.startsWith('color(srgb')) return;
    const [red, green, blue, alpha = 1] = computed.match(/-?\d[\d.e-]*/g)!.map(Number);
    this.#color = [red!, green!, blue!, alpha].map((share) =>
      Math.round(Math.min(Math.max(share, 0), 1) * 255),
    ) as Color;
  }

  draw(): void {
    const box = this.#box;
    const picture = this.#picture;
    if (box.style.opacity !== this.#opacity) box.write({ ...box.style, opacity: this.#opacity });
    if (this.#wanted === this.#drawn) return;
    const decoding = picture && decode(picture.image);
    // The last picture stays until the next is ready.
    if (decoding?.isDone === false) return waitFor(decoding.done.then(this.#enqueue));
    const context = contextOf(box.element as HTMLCanvasElement);
    this.#drawn = this.#wanted;
    this.#decoding = decoding;
    if (!decoding?.bitmap) return context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    drawPicture(context, picture!, decoding.bitmap, this.#color);
  }

  destroy(): void {
    if (this.#isWatching) unobserveSize(this.#box.element, this.#enqueue);
    this.#picture = undefined;
    queue.delete(this);
  }

  get #opacity(): string {
    return `${(this.#color[3] * this.#clipAlpha) / 255 ** 2}`;
  }

  get #wanted(): string {
    return this.#picture ? `${this.#picture.key} ${this.#color.slice(0, 3)}` : '';
  }

  readonly #enqueue = (): void => {
    if (queue.size === 0) waitFor(Promise.resolve().then(flush));
    queue.add(this);
  };

  #watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    const { element } = this.#box;
    for (const phase of ['run', 'start', 'end', 'cancel']) {
      element.addEventListener(`transition${phase}`, (event) => {
        event.stopPropagation();
        if (phase === 'run') this.#enqueue();
      });
    }
    // What is not rendered has no transitions, so its colour is read again when it is.
    observeSize(element, this.#enqueue);
  }
}
