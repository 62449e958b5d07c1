import type { Description, Pair } from '@elementary-dom/model';
import { createContent } from '../../core/content.ts';
import type { Instance } from '../../core/instance.ts';
import { remember, type Pass } from '../../core/layout.ts';
import type { LivePart } from '../../core/live-part.ts';
import type { PartBehavior } from '../../core/part-behavior.ts';
import { minSize } from '../../layout/update.ts';
import { setShown } from '../../lifecycle/lifecycle.ts';
import { AXES } from '../../util/numbers.ts';
import { layOutChild, openChild } from '../nested/children.ts';

/** Gives the room that an inner group needs. A part whose minimum is its maximum does not ask the group. */
const neededBy = (child: Instance, { min, max }: Description): Pair =>
  AXES.every((axis) => min[axis] > 0 && min[axis] === max[axis]) ? min : minSize(child);

/**
 * With `min: SOURCE`, the inner group's minimum becomes a size hint of the part. As in EFL, the last hint stays when the
 * part goes on to a state without it.
 */
function sourceHint(pass: Pass, part: LivePart, state: Description, needed: Pair): Pair | undefined {
  const nearerEnd = part.to && part.position > 0.5 ? part.to : part.from;
  if (nearerEnd.minFromSource) remember(pass, part, { sourceMin: needed });
  // A fitted element is measured for the state that it is heading for, before it has come any of the way.
  return state.minFromSource && part.instance.root.fits ? needed : pass.histories[part.index]?.sourceMin;
}

export const groupBehavior: PartBehavior = {
  create(part) {
    if (part.model.source) part.content = createContent({ instance: openChild(part, part.model.source) });
  },

  bound(pass, part, state, { min, max }) {
    const child = part.content?.instance;
    if (!child) return;
    const needed = neededBy(child, part.state);
    const hint = sourceHint(pass, part, state, needed);
    for (const axis of AXES) {
      min[axis] = Math.max(min[axis], needed[axis], hint?.[axis] ?? 0);
      if (!hint) continue;
      // Along with the hint, the group's own maximum counts. The hint comes before any maximum.
      const declared = child.group.max[axis];
      if (declared > 0) max[axis] = max[axis] > 0 ? Math.min(max[axis], declared) : declared;
      if (max[axis] >= 0) max[axis] = Math.max(max[axis], hint[axis]);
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
