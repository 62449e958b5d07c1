import type { Description, Relation } from '@elementary-dom/model';
import type { Pass, Placement } from '../core/layout.ts';
import type { LivePart } from '../core/live-part.ts';
import { lengthOf, startOf, type Rect } from '../util/geometry.ts';
import { AXES, type Axis } from '../util/numbers.ts';

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Gives the box of the part with this index. A part in a cycle of dependencies may have none yet. */
export function boxOf({ parts, instance }: Pass, index: number): Rect {
  const solved = parts[index];
  if (!solved || !instance.plan.fontSize) return solved ?? NOWHERE;
  // A group that follows the font is laid out as CSS does it, with no rounding along a chain of anchors.
  const [[x, y], [width, height]] = [solved.exactStart, solved.exactLength];
  return { x, y, width, height };
}

function edge(pass: Pass, { to }: Relation, axis: Axis, relative: number, offset: number): number {
  if (!pass.instance.parts[to[axis]]) return offset + relative * (axis ? pass.height : pass.width);
  const box = boxOf(pass, to[axis]);
  return offset + startOf(box, axis) + relative * lengthOf(box, axis);
}

/** Puts the placement between the state's two corners. The second names the last pixel inside it. */
export function place(
  pass: Pass,
  part: LivePart,
  { rel1, rel2, scaleOffsets }: Description,
  placement: Placement,
): void {
  const scale = scaleOffsets ? part.scale : 1;
  // In a group that follows the font, each offset is rounded by itself, so that opposite margins stay equal.
  const scaled = (offset: number): number =>
    part.instance.plan.fontSize ? Math.sign(offset) * Math.round(Math.abs(offset) * scale) : offset * scale;
  for (const axis of AXES) {
    const flip = axis === 0 && part.instance.mirrored;
    const first = flip ? rel2 : rel1;
    const last = flip ? rel1 : rel2;
    const firstOffset = flip ? -first.offset[axis] - 1 : first.offset[axis];
    const lastOffset = flip ? -last.offset[axis] - 1 : last.offset[axis];
    const start = edge(pass, first, axis, flip ? 1 - first.relative[axis] : first.relative[axis], scaled(firstOffset));
    const end = edge(
      pass,
      last,
      axis,
      flip ? 1 - last.relative[axis] : last.relative[axis],
      scaled(lastOffset + 1) - 1,
    );
    placement.start[axis] = start;
    placement.length[axis] = end - start + 1;
  }
}
