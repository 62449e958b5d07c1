import type { Description, Pair } from '@elementary-dom/model';
import { createContent } from '../../core/content.ts';
import type { Instance } from '../../core/instance.ts';
import type { PartBehavior } from '../../core/part-behavior.ts';
import { minSize } from '../../layout/update.ts';
import { setShown } from '../../lifecycle/lifecycle.ts';
import { AXES } from '../../util/numbers.ts';
import { layOutChild, openChild } from '../nested/children.ts';

/** Gives the room that an inner group needs. A part whose minimum is its maximum does not ask the group. */
const neededBy = (child: Instance, { min, max }: Description): Pair =>
  AXES.every((axis) => min[axis] > 0 && min[axis] === max[axis]) ? min : minSize(child);

export const groupBehavior: PartBehavior = {
  create(part) {
    if (part.model.source) part.content = createContent({ instance: openChild(part, part.model.source) });
  },

  bound(_pass, part, state, { min, max }) {
    const child = part.content?.instance;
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

  layoutChanged(part) {
    const { solved } = part;
    const child = part.content?.instance;
    if (!child) return;
    setShown(child, solved.visible && part.instance.shown);
    // A hidden group keeps the size that it had.
    layOutChild(child, solved.visible ? solved : child);
  },
};
