// GROUP parts.
import type { Description, Pair } from '@elementary-dom/model';
import { createGuest } from '../core/guest.ts';
import { hooks } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import { setShown } from '../core/lifecycle.ts';
import { AXES } from '../layout/frame.ts';
import { minSize } from '../layout/min-size.ts';
import { layOutChild, openChild } from '../parts/nested.ts';

/** A part of one set size does not ask its group. */
const neededBy = (child: Instance, { min, max }: Description): Pair =>
  AXES.every((axis) => min[axis] > 0 && min[axis] === max[axis]) ? min : minSize(child);

hooks.kinds.GROUP = {
  create(part) {
    if (part.model.source) part.guest = createGuest({ instance: openChild(part, part.model.source) });
  },

  bound(part, state, { min, max }) {
    const child = part.guest?.instance;
    if (!child) return;
    const needed = neededBy(child, part.state);
    for (const axis of AXES) {
      min[axis] = Math.max(min[axis], needed[axis]);
      if (!state.minFromSource) continue;
      // With `min: SOURCE` the group's own maximum counts too, and its minimum comes before any maximum.
      const declared = child.group.max[axis];
      if (declared > 0) max[axis] = max[axis] > 0 ? Math.min(max[axis], declared) : declared;
      if (max[axis] >= 0) max[axis] = Math.max(max[axis], min[axis]);
    }
  },

  finish(part, solved) {
    const child = part.guest?.instance;
    if (!child) return;
    setShown(child, solved.visible && part.instance.shown);
    // A hidden group keeps the size that it had.
    layOutChild(child, solved.visible ? solved : child);
  },
};
