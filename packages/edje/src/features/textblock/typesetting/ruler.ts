import type { Sides } from '@elementary-dom/model';
import type { TextMetrics } from '../../../core/hooks.ts';
import { effectPadding } from '../../text-effects/padding.ts';
import type { Span } from '../markup/content.ts';
import { fontNameOf, type Format } from '../markup/format.ts';
import { isBoundary, isWhite } from './breaks.ts';

export interface Extent {
  ascent: number;
  descent: number;
}

/** Measures `text` in a font, named and sized as for a TEXT part. */
export type Measure = (text: string, font: string, size: number) => TextMetrics;

/** This is part of a span, as it stands in a line. */
export interface Piece {
  span: Span;
  start: number;
  end: number;
  /** This is what is drawn: a password's replacements or an ellipsis, in place of the text. */
  shown: string;
  width: number;
}

/** This is what rounding errors may add to a measured width. */
export const SLACK = 0.05;

/** A ruler measures the spans of one text at one scale. */
export class Ruler {
  readonly text: string;
  readonly scale: number;
  readonly #measure: Measure;

  constructor(text: string, scale: number, measure: Measure) {
    this.text = text;
    this.scale = scale;
    this.#measure = measure;
  }

  sizeOf(format: Format): number {
    return format.family === undefined ? 0 : Math.trunc(format.size * this.scale);
  }

  widthOf(shown: string, format: Format): number {
    const size = this.sizeOf(format);
    return size && shown ? this.#measure(shown, fontNameOf(format), size).width : 0;
  }

  fontExtent(format: Format): Omit<TextMetrics, 'width'> {
    const size = this.sizeOf(format);
    return size ? this.#measure('', fontNameOf(format), size) : { ascent: 0, descent: 0 };
  }

  /** Gives the font's extent with the format's line size, gap and fill, in a part that is `partHeight` high. */
  lineExtent(format: Format, partHeight: number): Extent {
    let { ascent, descent } = this.fontExtent(format);
    if (!ascent && !descent) return { ascent, descent };
    const lineSize = Math.trunc(format.lineSize * this.scale);
    if (ascent + descent < lineSize) {
      ascent = Math.trunc((lineSize * ascent) / (ascent + descent));
      descent = lineSize - ascent;
    } else if (format.lineRelativeSize) {
      ascent = Math.trunc(ascent * format.lineRelativeSize);
      descent = Math.trunc(descent * format.lineRelativeSize);
    }
    descent = Math.trunc(descent + format.lineGap * this.scale);
    descent = Math.trunc(descent + (ascent + descent) * format.lineRelativeGap);
    const fill = Math.trunc(Math.max(0, partHeight - ascent - descent) * format.lineFill);
    return { ascent: ascent + Math.ceil(fill / 2), descent: descent + Math.floor(fill / 2) };
  }

  /** Gives the width and height of an item's room, in a line of the given extent. */
  itemSize({ item }: Span, line: Extent): [number, number] {
    const { width, height, sizing, onBaseline } = item!;
    if (sizing === 'absize') return [width, height];
    if (sizing === 'size') return [Math.trunc(width * this.scale), Math.trunc(height * this.scale)];
    const lineHeight = line.ascent + (onBaseline ? 0 : line.descent);
    return [Math.trunc((width * lineHeight) / (height || 1)), lineHeight];
  }

  piece(span: Span, start = span.start, end = span.end): Piece {
    const { format, kind } = span;
    let shown = this.text.slice(start, end);
    let width;
    if (kind === 'tab') width = format.tabWidth;
    else if (kind === 'item') width = this.itemSize(span, this.lineExtent(format, 0))[0];
    else {
      if (format.password && format.replacement) shown = [...format.replacement][0]!.repeat([...shown].length);
      width = this.widthOf(shown, format);
    }
    return { span, start, end, shown, width };
  }

  /** Gives where a piece's last glyph ends. A last space has no ink, so it takes no room at the end of a line. */
  inkWidth({ span: { kind, format }, shown, width }: Piece): number {
    if (kind !== 'text' || !width) return width;
    const inked = isWhite(shown.at(-1)) ? shown.slice(0, -1) : shown;
    if (!inked || isWhite(inked.at(-1))) return this.widthOf(inked, format);
    const metrics = this.#measure(inked, fontNameOf(format), this.sizeOf(format));
    return metrics.reach ?? metrics.width;
  }

  /** Gives how far a line's ink reaches. */
  lineWidth(pieces: Piece[]): number {
    let [x, reach] = [0, 0];
    for (const piece of pieces) {
      const ink = this.inkWidth(piece);
      if (ink) reach = x + ink;
      x += piece.width;
    }
    return Math.max(0, Math.ceil(reach - SLACK));
  }

  /**
   * Gives the position where the span, taken from `start`, stops fitting in `room`. If all of it fits, that is its end.
   */
  cutoff(span: Span, start: number, room: number): number {
    const fits = (end: number): boolean => this.piece(span, start, end).width <= room + SLACK;
    // The search doubles and then halves, so a long paragraph is never measured whole for each of its lines.
    let low = start;
    let high = Math.min(span.end, start + 64);
    while (fits(high)) {
      if (high === span.end) return high;
      [low, high] = [high, Math.min(span.end, high + (high - start))];
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (fits(middle)) low = middle;
      else high = middle;
    }
    while (low > start && !isBoundary(this.text, low)) low--;
    return low;
  }
}

/** Gives the room around the text that the effects of `formats` need. */
export function insetsOf(formats: Iterable<Format>): Sides {
  let insets: Sides = [0, 0, 0, 0];
  for (const { effect, shadowDirection } of formats)
    insets = effectPadding(effect, shadowDirection).map((room, side) => Math.max(insets[side]!, room)) as Sides;
  return insets;
}
