import type { Description, Pair } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import type { Layout } from '../core/layout.ts';
import type { Axis } from '../util/numbers.ts';
import { warn } from '../util/report.ts';
import { solveLayout } from './solve.ts';

const MAX_TRIES = 256;

export const hasOneAnchor = ({ rel1, rel2 }: Description, axis: Axis): boolean =>
  rel1.to[axis] === rel2.to[axis] && rel1.relative[axis] === rel2.relative[axis];

/** Tells whether a larger group would give the part no more room on this axis. */
export const isFixed = (state: Description, axis: Axis): boolean =>
  state.fixed[axis] || (!state.fixedIsExplicit && hasOneAnchor(state, axis));

/** Gives the most that any part of a layout lacks on each axis, where that is over `floor`. */
function shortfall(instance: Instance, layout: Layout, floor: Pair): Pair {
  const isLegacy = instance.file.eflVersion[1] < 19;
  let [width, height] = floor;
  for (const part of instance.parts) {
    const { state } = part;
    const solved = layout.parts[part.index]!;
    const legacy = isLegacy ? part.behavior?.legacyOverflow?.(layout, part) : undefined;
    const lack = solved.width - solved.offered[0] + Math.max(0, legacy ?? 0);
    const widens = !isFixed(state, 0) && lack > width;
    if (widens) width = lack;
    // Wrapped text's height means little until its width is known.
    const waits = widens && legacy !== undefined && !state.text.min[0];
    if (!isFixed(state, 1) && !waits) height = Math.max(height, solved.height - solved.offered[1]);
  }
  return [width > floor[0] ? width : 0, height > floor[1] ? height : 0];
}

/** Tells whether an instance was last laid out at less than its minimum size. */
export const lacksRoom = (instance: Instance): boolean => shortfall(instance, instance.layout!, [0, 0]).some(Boolean);

/**
 * Finds the smallest size, no smaller than `least`, at which every part that can grow has the room that it needs.
 * `onTrial` is given each layout that is tried on the way, because in EFL those have effects of their own.
 */
export function searchMinSize(instance: Instance, least: Pair, onTrial?: (trial: Layout) => void): Pair {
  let previous = instance.layout;
  let [width, height] = least;

  /** Grows the size until no part lacks room, and returns whether that ended. With `settle`, only a new record counts. */
  function grow(settle: boolean): boolean {
    let floor: Pair = [0, 0];
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      previous = solveLayout({ instance, width, height, measuring: true, previous, hasOnlyMoved: false });
      onTrial?.(previous);
      const lack = shortfall(instance, previous, floor);
      if (!lack[0] && !lack[1]) return true;
      width = Math.min(width + lack[0], 2 ** 30);
      height = Math.min(height + lack[1], 2 ** 30);
      if (settle) floor = [lack[0] || floor[0], lack[1] || floor[1]];
    }
    return false;
  }

  if (!grow(false)) {
    warn(
      'min-size',
      `Group "${instance.plan.name}" has a part that never gets its minimum size. Give it "fixed: 1 1".`,
    );
    [width, height] = least;
    grow(true);
  }
  return [width, height];
}
