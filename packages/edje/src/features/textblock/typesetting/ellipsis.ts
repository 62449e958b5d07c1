import type { Span } from '../markup/content.ts';
import { isWhite, stepBoundary } from './breaks.ts';
import { SLACK, type Piece, type Ruler } from './ruler.ts';

const ELLIPSIS = '…';

function ellipsisAfter(ruler: Ruler, span: Span, position: number): Piece {
  const width = ruler.widthOf(ELLIPSIS, span.format);
  return { span: { ...span, kind: 'text' }, start: position, end: position, shown: ELLIPSIS, width };
}

/** Gives the piece and the position in it that lie `x` pixels into a line. */
function locate(ruler: Ruler, pieces: Piece[], x: number): [index: number, position: number] {
  for (const [index, { span, start, end, width }] of pieces.entries()) {
    if (width > x + SLACK) return [index, span.kind === 'text' ? Math.min(end, ruler.cutoff(span, start, x)) : start];
    x -= width;
  }
  return [pieces.length - 1, pieces.at(-1)!.end];
}

/** Keeps what fits in `room`, and adds an ellipsis in the format of the last piece that keeps some of its text. */
function head(ruler: Ruler, pieces: Piece[], room: (ellipsis: number) => number): Piece[] {
  let [index] = locate(ruler, pieces, room(0));
  let x = pieces.slice(0, index).reduce((sum, { width }) => sum + width, 0);
  for (; ; x -= pieces[--index]!.width) {
    const { span, start } = pieces[index]!;
    const left = room(ruler.widthOf(ELLIPSIS, span.format)) - x;
    const cut = span.kind === 'text' ? locate(ruler, [pieces[index]!], left)[1] : start;
    const isWhole = pieces[index]!.width <= left + SLACK;
    if (cut === start && !isWhole && index) continue;
    const end =
      span.kind !== 'text' && isWhole ? span.end : cut > start + 1 && isWhite(ruler.text[cut - 1]) ? cut - 1 : cut;
    const kept = end > start ? [ruler.piece(span, start, end)] : [];
    return [...pieces.slice(0, index), ...kept, ellipsisAfter(ruler, span, end)];
  }
}

/** Ends a line in an ellipsis, whether or not it overflows. */
export const cutEnd = (ruler: Ruler, pieces: Piece[], room: number): Piece[] =>
  head(ruler, pieces, (ellipsis) => room - ellipsis);

/** Takes what does not fit out of a line, at the fraction `place` of its length. */
export function cutInside(ruler: Ruler, pieces: Piece[], room: number, place: number): Piece[] {
  const ellipsis = ruler.widthOf(ELLIPSIS, pieces[0]!.span.format);
  const excess = ruler.lineWidth(pieces) - room + ellipsis;
  const from = Math.trunc((room - ellipsis) * place);
  const [index, cut] = locate(ruler, pieces, from + excess);
  const { span, end } = pieces[index]!;
  const start = stepBoundary(ruler.text, cut, 1);
  const rest = start < end ? [ruler.piece(span, start, end)] : [];
  return [...head(ruler, pieces, () => from), ...rest, ...pieces.slice(index + 1)];
}
