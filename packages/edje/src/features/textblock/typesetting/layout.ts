import type { Sides } from '@elementary-dom/model';
import type { Paragraph, StyledText } from '../markup/content.ts';
import type { Format } from '../markup/format.ts';
import { isRightToLeft } from './breaks.ts';
import { cutEnd, cutInside } from './ellipsis.ts';
import { insetsOf, type Extent, type Piece, type Ruler } from './ruler.ts';
import { LineBreaker } from './wrap.ts';

export interface Line extends Extent {
  /** This is its range in the plain text, with the space that it may have been broken at. */
  start: number;
  end: number;
  x: number;
  y: number;
  width: number;
  rightToLeft: boolean;
  pieces: Piece[];
}

/** This is text that has been set in a box. Lines are placed from the top of the text, which `topOf` gives. */
export interface TextLayout {
  content: StyledText;
  ruler: Ruler;
  lines: Line[];
  insets: Sides;
  /** This is what the text takes up, with its margins and insets. */
  width: number;
  height: number;
}

const marginsOf = (format: Format): number => format.leftMargin + format.rightMargin;

/** Items make a line higher, never lower. */
function extentOf(ruler: Ruler, pieces: Piece[], boxHeight: number): Extent {
  const line = { ascent: 0, descent: 0 };
  for (const { span } of pieces) {
    if (span.kind === 'text' || line.ascent + line.descent === 0) {
      const { ascent, descent } = ruler.lineExtent(span.format, boxHeight);
      line.ascent = Math.max(line.ascent, ascent);
      line.descent = Math.max(line.descent, descent);
    }
    if (span.kind !== 'item') continue;
    const [, height] = ruler.itemSize(span, line);
    line.ascent = Math.max(line.ascent, height - (span.item!.onBaseline ? 0 : line.descent));
  }
  return line;
}

/** Gives how far the fonts of a line can reach above or below it. Evas leaves that room at the top and bottom of a text. */
function overhangOf(ruler: Ruler, pieces: Piece[], key: 'maxAscent' | 'maxDescent', within: number): number {
  const reachOf = ({ span }: Piece): number => (span.kind === 'text' ? (ruler.fontExtent(span.format)[key] ?? 0) : 0);
  return pieces.reduce((most, piece) => Math.max(most, reachOf(piece) - within), 0);
}

class Typesetter {
  readonly lines: Line[] = [];
  readonly insets: Sides;
  readonly #ruler: Ruler;
  readonly #width: number;
  readonly #height: number;
  readonly #reach: number;

  constructor(content: StyledText, ruler: Ruler, width: number, height: number, reach: number) {
    this.#reach = reach;
    this.insets = insetsOf(new Set(content.paragraphs.flatMap(({ spans }) => spans.map((span) => span.format))));
    this.#ruler = ruler;
    this.#width = width;
    this.#height = height;
  }

  get bottom(): number {
    const last = this.lines.at(-1);
    return last ? last.y + last.ascent + last.descent : 0;
  }

  #room(format: Format): number {
    return this.#width - this.insets[0] - this.insets[1] - marginsOf(format);
  }

  /** Returns false when no more is to be set. */
  setParagraph(paragraph: Paragraph): boolean {
    const ruler = this.#ruler;
    const breaker = new LineBreaker(ruler, paragraph);
    const rightToLeft = isRightToLeft(ruler.text.slice(paragraph.start, paragraph.end));
    do {
      const { position: start, span: first } = breaker;
      const room = this.#room(first.format);
      const { ellipsis } = first.format;
      const cutsInside = ellipsis >= 0 && ellipsis < 1 && !this.lines.length;
      const overflow = cutsInside || room === Infinity ? undefined : breaker.overflow(room);
      let end = paragraph.end;
      let isLast = false;
      if (overflow) {
        const { span, position } = overflow;
        const wraps = span.format.wrap !== 'none';
        if (wraps) end = breaker.breakPoint(span, position);
        isLast = span.format.ellipsis === 1 && (!wraps || end > span.end || !this.#fitsTwoLines(span.format));
        if (isLast) end = position + 1;
      }
      let pieces = breaker.take(end);
      if (isLast) pieces = cutEnd(ruler, pieces, room);
      else if (cutsInside && ruler.lineWidth(pieces) > Math.max(0, room))
        pieces = cutInside(ruler, pieces, room, ellipsis);
      if (!this.#add({ start, end, rightToLeft, pieces }) || isLast || this.bottom > this.#reach) return false;
    } while (breaker.position < paragraph.end);
    return true;
  }

  #fitsTwoLines(format: Format): boolean {
    const { ascent, descent } = this.#ruler.lineExtent(format, this.#height);
    return this.bottom + 2 * (ascent + descent) <= this.#height - this.insets[2] - this.insets[3];
  }

  /** A line below the box, in text that may be cut, is left out, and the one before it gets the ellipsis. */
  #add(text: Pick<Line, 'start' | 'end' | 'rightToLeft' | 'pieces'>): boolean {
    const line = this.#place(text);
    const mayCut = text.pieces.at(-1)!.span.format.ellipsis === 1 && this.#width < Infinity && this.#height > 0;
    const previous = mayCut && line.y + line.ascent + line.descent > this.#height && this.lines.pop();
    if (!previous) return Boolean(this.lines.push(line));
    const pieces = cutEnd(this.#ruler, previous.pieces, this.#room(previous.pieces[0]!.span.format));
    this.lines.push(this.#place({ ...previous, pieces }));
    return false;
  }

  #place(text: Pick<Line, 'start' | 'end' | 'rightToLeft' | 'pieces'>): Line {
    const { rightToLeft } = text;
    const extent = extentOf(this.#ruler, text.pieces, this.#height);
    // A "relsize" item grows with its line, whose height is known only now.
    const pieces = text.pieces.map((piece) =>
      piece.span.kind === 'item' ? { ...piece, width: this.#ruler.itemSize(piece.span, extent)[0] } : piece,
    );
    const { format } = pieces[0]!.span;
    // With no box, Evas also counts last spaces that have a format of their own.
    const blanks =
      this.#width < Infinity ? [] : pieces.slice(pieces.findLastIndex((piece) => this.#ruler.inkWidth(piece)) + 1);
    const width = this.#ruler.lineWidth(pieces) + Math.round(blanks.reduce((sum, piece) => sum + piece.width, 0));
    const align = typeof format.align === 'number' ? format.align : Number((format.align === 'end') !== rightToLeft);
    const spare = this.#width < Infinity ? this.#room(format) - width : 0;
    const x = Math.trunc(format.leftMargin + this.insets[0] + spare * align);
    const overhang = this.lines.length ? 0 : overhangOf(this.#ruler, pieces, 'maxAscent', extent.ascent);
    // In a box, Evas makes room for the top of an effect only along with an overhang.
    const above = overhang && overhang + (this.#width < Infinity ? this.insets[2] : 0);
    return { ...text, ...extent, pieces, x, y: this.bottom + above, width };
  }
}

/** Sets text in a box. With a width of `Infinity`, nothing wraps and nothing is cut. Lines below `reach` are left out. */
export function layOut(content: StyledText, ruler: Ruler, width: number, height: number, reach = Infinity): TextLayout {
  const typesetter = new Typesetter(content, ruler, width, height, reach);
  content.paragraphs.every((paragraph) => typesetter.setParagraph(paragraph));
  const { lines, insets, bottom } = typesetter;
  const widest = lines.reduce((most, line) => Math.max(most, line.width + marginsOf(line.pieces[0]!.span.format)), 0);
  const top = width < Infinity ? 0 : insets[2];
  const last = lines.at(-1)!;
  const below = overhangOf(ruler, last.pieces, 'maxDescent', last.descent) + insets[3];
  return { content, ruler, lines, insets, width: widest + insets[0] + insets[1], height: top + bottom + below };
}

/**
 * Gives where the text starts in a box of `height`, when it is aligned at `align`. Text that overflows starts at the
 * top.
 */
export function topOf(layout: TextLayout, height: number, align: number): number {
  const [, , top, bottom] = layout.insets;
  align = Math.min(1, layout.content.base.blockAlign ?? align);
  return align > 0 && height > layout.height - top - bottom ? Math.trunc((height - layout.height) * align) : 0;
}
