import type { TextLayout, Line } from './layout.ts';
import type { Piece } from './ruler.ts';

// Places count from the top left of the text. In a line that mixes directions, they follow the paragraph's.

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

const heightOf = (line: Line): number => line.ascent + line.descent;

function lineIndexAt({ lines }: TextLayout, position: number): number {
  let [low, high] = [0, lines.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (lines[middle]!.start <= position) low = middle;
    else high = middle;
  }
  return low;
}

/** Gives the line that a cursor at `position` stands in. */
export const lineAt = (layout: TextLayout, position: number): Line => layout.lines[lineIndexAt(layout, position)]!;

function xIn({ ruler }: TextLayout, line: Line, position: number): number {
  let x = 0;
  for (const { span, start, end, width } of line.pieces) {
    if (start >= position) break;
    x += end <= position ? width : ruler.piece(span, start, position).width;
  }
  return Math.round(line.rightToLeft ? line.x + line.width - x : line.x + x);
}

/** Gives the cursor before the character at `position`. */
export function cursorRectangle(layout: TextLayout, position: number): Rectangle {
  const line = lineAt(layout, position);
  return { x: xIn(layout, line, position), y: line.y, width: 0, height: heightOf(line) };
}

/** Gives one rectangle for each line that a range of the text touches. */
export function rangeRectangles(layout: TextLayout, start: number, end: number): Rectangle[] {
  return layout.lines
    .slice(lineIndexAt(layout, start), lineIndexAt(layout, end) + 1)
    .filter((line) => line.start < end && line.end > start)
    .map((line) => {
      const [from, to] = [xIn(layout, line, start), xIn(layout, line, end)];
      return { x: Math.min(from, to), y: line.y, width: Math.abs(to - from), height: heightOf(line) };
    });
}

/** Gives the room of an item in its line. */
export function itemRectangle(layout: TextLayout, line: Line, { span, start, end }: Piece): Rectangle {
  const [width, height] = layout.ruler.itemSize(span, line);
  const bottom = line.y + line.ascent + (span.item!.onBaseline ? 0 : line.descent);
  return { x: Math.min(xIn(layout, line, start), xIn(layout, line, end)), y: bottom - height, width, height };
}

/** Gives the last position in a line that is not also the first of the next. */
export function endOf({ lines }: TextLayout, line: Line): number {
  return lines[lines.indexOf(line) + 1]?.start === line.end ? line.end - 1 : line.end;
}

/** Gives the position of the character at a point, or the nearest one. */
export function positionAt(layout: TextLayout, x: number, y: number): number {
  const line = layout.lines.findLast((candidate) => candidate.y <= y) ?? layout.lines[0]!;
  let room = line.rightToLeft ? line.x + line.width - x : x - line.x;
  for (const { span, start, end, width } of line.pieces) {
    if (room < width) return span.kind === 'text' ? Math.min(end, layout.ruler.cutoff(span, start, room)) : start;
    room -= width;
  }
  return endOf(layout, line);
}
