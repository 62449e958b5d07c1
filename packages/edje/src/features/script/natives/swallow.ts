// A script can fill a SWALLOW with another group of its file.
import { createContent } from '../../../core/content.ts';
import type { LivePart } from '../../../core/live-part.ts';
import type { PartBehavior } from '../../../core/part-behavior.ts';
import { closeInstance, setShown } from '../../../lifecycle/lifecycle.ts';
import { countParts, layOutChild, openChild } from '../../nested/children.ts';

export function swallowGroup(part: LivePart, name: string): void {
  const { instance } = part;
  const child = openChild(part, name);
  // Unlike a GROUP part's group, it keeps its signals to itself.
  child.signalListeners = [];
  const before = part.content?.instance;
  if (before) {
    before.walk(({ parts }) => countParts(instance, -parts.length));
    closeInstance(before);
    instance.children = instance.children?.filter((other) => other !== before);
  }
  // As in EFL, the group's maximum counts and its minimum does not.
  const { max } = child.group;
  part.content = createContent({ instance: child, max: [max[0] || -1, max[1] || -1] });
  instance.invalidate();
}

export const swallowBehavior: PartBehavior = {
  layoutChanged({ content, instance, solved }) {
    if (!content?.instance) return;
    setShown(content.instance, solved.visible && instance.shown);
    layOutChild(content.instance, solved);
  },
};
