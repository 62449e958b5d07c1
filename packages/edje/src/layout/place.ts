import type { Description, Relation } from '@elementary-dom/model';
import type { LivePart } from '../core/live-part.ts';
import type { Rect } from '../core/solved.ts';
import { AXES, type Axis, type Frame } from './frame.ts';

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export const startOf = (box: Rect, axis: Axis): number => (axis ? box.y : box.x);
export const lengthOf = (box: Rect, axis: Axis): number => (axis ? box.height : box.width);

/** A part in a cycle of dependencies may have no box yet. */
export const boxOf = (part: LivePart): Rect => part.solved ?? NOWHERE;

function edge({ instance }: LivePart, { to }: Relation, axis: Axis, relative: number, offset: number): number {
  const anchor = instance.parts[to[axis]];
  if (!anchor) return offset + relative * (axis ? instance.height : instance.width);
  const box = boxOf(anchor);
  return offset + startOf(box, axis) + relative * lengthOf(box, axis);
}

/** Puts the frame between the state's two corners. The second names the last pixel inside it. */
export function place(part: LivePart, { rel1, rel2, scaleOffsets }: Description, frame: Frame): void {
  const scale = scaleOffsets ? part.scale : 1;
  for (const axis of AXES) {
    const flip = axis === 0 && part.instance.mirrored;
    const first = flip ? rel2 : rel1;
    const last = flip ? rel1 : rel2;
    const firstOffset = flip ? -first.offset[axis] - 1 : first.offset[axis];
    const lastOffset = flip ? -last.offset[axis] - 1 : last.offset[axis];
    const start = edge(part, first, axis, flip ? 1 - first.relative[axis] : first.relative[axis], firstOffset * scale);
    const end = edge(
      part,
      last,
      axis,
      flip ? 1 - last.relative[axis] : last.relative[axis],
      (lastOffset + 1) * scale - 1,
    );
    frame.start[axis] = start;
    frame.length[axis] = end - start + 1;
  }
}
