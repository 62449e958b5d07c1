import type { AspectPreference, Pair } from '@elementary-dom/model';
import type { Placement } from '../core/layout.ts';
import type { Axis } from '../util/numbers.ts';
import { setLength } from './placement.ts';

/** Gives the size that covers the placement. */
function cover({ length: [width, height], aspect: [, widest] }: Placement, ratio: number | undefined): Pair {
  const size: Pair = ratio ? [ratio * height, width / ratio] : [width, height];
  const wideEnough: Pair = size[0] < width ? [width, width / widest] : size;
  return wideEnough[1] < height ? [widest * height, height] : wideEnough;
}

/** Gives the size that fits inside the placement. */
function contain({ length: [width, height], aspect: [ratio] }: Placement): Pair {
  return ratio * height > width ? [width, width / ratio] : [ratio * height, height];
}

/** Gives the size in which one side follows from the other, within the placement's bounds. */
function follow(placement: Placement, ratio: number | undefined): Pair {
  const { length, min, max, aspectPreference: preference } = placement;
  const [width, height] = length;
  const within = (axis: Axis, wanted: number): number =>
    Math.max(min[axis], max[axis] < 0 ? wanted : Math.min(wanted, max[axis]));
  const newWidth = within(0, ratio && preference !== 'horizontal' ? ratio * height : width);
  const newHeight = within(1, ratio && preference !== 'vertical' ? width / ratio : height);
  // Of the two sides, the one that gives up more is sure to change.
  return height - newHeight > width - newWidth
    ? [preference === 'vertical' ? newWidth : width, newHeight]
    : [newWidth, preference === 'horizontal' ? newHeight : height];
}

/** Brings the placement within its range of aspects. Returns the preference that was applied. */
export function fitAspect(placement: Placement): AspectPreference {
  const { aspect, length, aspectPreference: preference } = placement;
  if (!(aspect[0] > 0 && aspect[1] > 0)) return 'none';
  const now = length[1] > 0 ? length[0] / length[1] : 999999;
  const wanted = now < aspect[0] ? aspect[0] : now > aspect[1] ? aspect[1] : undefined;
  const size =
    preference === 'none'
      ? cover(placement, wanted)
      : preference === 'both'
        ? contain(placement)
        : follow(placement, wanted);
  setLength(placement, 0, size[0]);
  setLength(placement, 1, size[1]);
  return preference;
}
