import type { Paragraph, Span } from '../markup/content.ts';
import { canBreakAt, isWhite, stepBoundary } from './breaks.ts';
import { SLACK, type Piece, type Ruler } from './ruler.ts';

/** A last character and a space can pass the edge while their ink fits. A longer rest need not be measured to tell. */
const LONGEST_TAIL = 16;

/** Reads a paragraph line by line. */
export class LineBreaker {
  position: number;
  readonly #ruler: Ruler;
  readonly #paragraph: Paragraph;
  #spanIndex = 0;

  constructor(ruler: Ruler, paragraph: Paragraph) {
    this.#ruler = ruler;
    this.#paragraph = paragraph;
    this.position = paragraph.start;
  }

  /** This is the span that the next line starts in. */
  get span(): Span {
    return this.#paragraph.spans[this.#spanIndex]!;
  }

  /** Gives the first place where text that wraps or is cut overflows a line of `room` pixels, and its span. */
  overflow(room: number): { span: Span; position: number } | undefined {
    const { spans } = this.#paragraph;
    for (let i = this.#spanIndex; i < spans.length; i++) {
      const span = spans[i]!;
      const start = Math.max(span.start, this.position);
      if (span.format.wrap !== 'none' || span.format.ellipsis === 1) {
        const position = this.#ruler.cutoff(span, start, room);
        const overflowsWithInk = (): boolean => this.#ruler.inkWidth(this.#ruler.piece(span, start)) > room + SLACK;
        if (position < span.end && (span.end - position > LONGEST_TAIL || overflowsWithInk()))
          return { span, position };
      }
      room -= this.#ruler.piece(span, start).width;
    }
    return undefined;
  }

  /** Gives where the next line starts, when this one overflows at `overflow`. */
  breakPoint({ format }: Span, overflow: number): number {
    const { text } = this.#ruler;
    const { end } = this.#paragraph;
    if (format.wrap !== 'char') {
      // A space may hang over the edge.
      for (let at = overflow + Number(isWhite(text[overflow]) && overflow + 1 < text.length); at > this.position; at--)
        if (canBreakAt(text, at)) return at;
    }
    if (format.wrap !== 'word')
      return overflow > this.position ? overflow : Math.min(end, stepBoundary(text, overflow, 1));
    let at = overflow + 1;
    while (at < end && !canBreakAt(text, at)) at++;
    return at;
  }

  /** Gives the pieces from here to `end`, which becomes the start of the next line. */
  take(end: number): Piece[] {
    const { spans } = this.#paragraph;
    const isWrapped = end < this.#paragraph.end;
    const shownEnd = isWrapped && end - 1 > this.position && this.#ruler.text[end - 1] === ' ' ? end - 1 : end;
    // The space that a line is broken at is not shown, but its font still counts for the line's height.
    const pieces: Piece[] = [];
    for (let i = this.#spanIndex; i < spans.length && (!pieces.length || spans[i]!.start < end); i++) {
      const span = spans[i]!;
      pieces.push(this.#ruler.piece(span, Math.max(span.start, this.position), Math.min(span.end, shownEnd)));
    }
    this.position = end;
    while (isWrapped && this.span.end <= end) this.#spanIndex++;
    return pieces;
  }
}
