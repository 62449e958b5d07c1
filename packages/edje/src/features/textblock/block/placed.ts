import type { LivePart } from '../../../core/live-part.ts';
import type { Rect } from '../../../util/geometry.ts';
import { itemRectangle, rangeRectangles } from '../typesetting/geometry.ts';
import { topOf, type TextLayout } from '../typesetting/layout.ts';
import { blockOf } from './block.ts';

/** This is a part's text as it is set in the part's solved box. */
export interface Placed {
  layout: TextLayout;
  /** This is the distance from the top of the part to the first line. */
  top: number;
}

export interface TextAnchor {
  name: string;
  /** There is one rectangle for each line that the anchor touches, in the part's coordinates. */
  rectangles: Rect[];
}

export interface TextItem {
  name: string;
  /** The box is in the part's coordinates. */
  geometry: Rect;
}

/** With `onlyInSight`, a long text costs no more than the lines that its part has room for. */
export function placedText(part: LivePart, onlyInSight = false): Placed {
  const { width, height } = part.solved;
  const layout = blockOf(part).layOut(width, height, onlyInSight ? height : Infinity);
  return { layout, top: topOf(layout, height, part.state.text.align[1]) };
}

const lower = (box: Rect, by: number): Rect => ({ ...box, y: box.y + by });

export const anchorsOf = ({ layout, top }: Placed): TextAnchor[] =>
  layout.content.anchors.map(({ name, start, end }) => ({
    name,
    rectangles: rangeRectangles(layout, start, end).map((box) => lower(box, top)),
  }));

export const itemsOf = ({ layout, top }: Placed): TextItem[] =>
  layout.lines.flatMap((line) =>
    line.pieces
      .filter(({ span }) => span.kind === 'item')
      .map((piece) => ({ name: piece.span.item!.name, geometry: lower(itemRectangle(layout, line, piece), top) })),
  );
