// A SWALLOW that a script has filled with another group of its file.
import { createGuest } from '../core/guest.ts';
import type { PartKind } from '../core/hooks.ts';
import { closeInstance, setShown } from '../core/lifecycle.ts';
import type { LivePart } from '../core/live-part.ts';
import { countParts, layOutChild, openChild } from '../parts/nested.ts';

export function swallowGroup(part: LivePart, name: string): void {
  const { instance } = part;
  const child = openChild(part, name);
  // Unlike a GROUP part's group, it keeps its signals to itself.
  child.signalListeners = [];
  const before = part.guest?.instance;
  if (before) {
    before.walk(({ parts }) => countParts(instance, -parts.length));
    closeInstance(before);
    instance.children = instance.children?.filter((other) => other !== before);
  }
  // As in EFL, the group's maximum counts and its minimum does not.
  const { max } = child.group;
  part.guest = createGuest({ instance: child, max: [max[0] || -1, max[1] || -1] });
  instance.invalidate();
}

export const swallowKind: PartKind = {
  finish({ guest, instance }, solved) {
    if (!guest?.instance) return;
    setShown(guest.instance, solved.visible && instance.shown);
    layOutChild(guest.instance, solved);
  },
};
