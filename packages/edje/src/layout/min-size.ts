import type { Description, Pair } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import { warn } from '../core/report.ts';
import type { Axis } from './frame.ts';
import { reportLimits } from './limits.ts';
import { memoized } from './memo.ts';
import { solveBoxes } from './solve.ts';

const MAX_TRIES = 256;

/** Whether a larger group would give the part no more room on this axis. */
function isFixed({ fixed, fixedIsExplicit, rel1, rel2 }: Description, axis: Axis): boolean {
  const hasOneAnchor = rel1.to[axis] === rel2.to[axis] && rel1.relative[axis] === rel2.relative[axis];
  return fixed[axis] || (!fixedIsExplicit && hasOneAnchor);
}

/** The most that any part lacks on each axis at the instance's present size, where that is over `floor`. */
function shortfall(instance: Instance, floor: Pair): Pair {
  solveBoxes(instance);
  const isLegacy = instance.file.eflVersion[1] < 19;
  let [width, height] = floor;
  for (const part of instance.parts) {
    const { solved, state } = part;
    // As in EFL. An element that is measured after every change would go round in circles.
    if (!instance.root.fits) reportLimits(part);
    const legacy = isLegacy ? part.kind?.legacyOverflow?.(part) : undefined;
    const lack = solved.width - solved.offered[0] + Math.max(0, legacy ?? 0);
    const widens = !isFixed(state, 0) && lack > width;
    if (widens) width = lack;
    // Wrapped text's height means little until its width is known.
    const waits = widens && legacy !== undefined && !state.text.min[0];
    if (!isFixed(state, 1) && !waits) height = Math.max(height, solved.height - solved.offered[1]);
  }
  return [width > floor[0] ? width : 0, height > floor[1] ? height : 0];
}

/** Grows the instance from `least` until no part lacks room. With `settle`, only a new record counts as a lack. */
function grow(instance: Instance, least: Pair, settle: boolean): boolean {
  [instance.width, instance.height] = least;
  let floor: Pair = [0, 0];
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const [width, height] = shortfall(instance, floor);
    if (!width && !height) return true;
    instance.width = Math.min(instance.width + width, 2 ** 30);
    instance.height = Math.min(instance.height + height, 2 ** 30);
    if (settle) floor = [width || floor[0], height || floor[1]];
  }
  return false;
}

/** The smallest size, no smaller than `least`, at which every part that can grow has the room that it needs. */
export function restrictedMinSize(instance: Instance, least: Pair): Pair {
  const { width, height } = instance;
  instance.measuring = true;
  try {
    if (!grow(instance, least, false)) {
      warn(
        'min-size',
        `Group "${instance.plan.name}" has a part that never gets its minimum size. Give it "fixed: 1 1".`,
      );
      grow(instance, least, true);
    }
    return [instance.width, instance.height];
  } finally {
    Object.assign(instance, { width, height, measuring: false });
    instance.outdate();
  }
}

/** The minimum size as the parts are now. It leaves them unsolved. */
export function minSize(instance: Instance): Pair {
  if (instance.moved) instance.minSize = undefined;
  return naturalSize(instance);
}

/** As `minSize`, but it does not follow a transition frame by frame: cheap enough to ask for at every paint. */
export function naturalSize(instance: Instance): Pair {
  if (!instance.minSize) {
    instance.moved = false;
    const find = (): Pair => restrictedMinSize(instance, [0, 0]);
    instance.minSize = memoized(instance, `min ${instance.root.fits}`, find) ?? find();
  }
  return instance.minSize;
}
