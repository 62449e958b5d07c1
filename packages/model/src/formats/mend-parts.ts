import { NONE, type Index } from '../basics.ts';
import type { Part } from '../part.ts';

/** Cuts each chain of links where it first comes back to a part, and gives those parts. */
function cutLoops<Key extends string>(holders: Record<Key, Index>[], key: Key): Index[] {
  const reachedFrom = new Map<Index, Index>();
  const cut: Index[] = [];
  for (let start = 0; start < holders.length; start++) {
    let at = start;
    for (; at !== NONE && !reachedFrom.has(at); at = holders[at]![key]) reachedFrom.set(at, start);
    if (reachedFrom.get(at) === start) cut.push(at);
  }
  for (const at of cut) holders[at]![key] = NONE;
  return cut;
}

/** Drops the links among a group's parts that EFL drops on loading. Gives the parts at which it cut a loop. */
export function mendParts(parts: Pick<Part, 'nestedChildren' | 'clipTo' | 'dragable'>[]): Index[] {
  // Removing a nested part leaves its parent's count as it was.
  parts.forEach((part, at) => (part.nestedChildren = Math.min(part.nestedChildren, parts.length - 1 - at)));
  const dragables = parts.map(({ dragable }) => dragable);
  for (const dragable of dragables) {
    if (!dragables[dragable.events]?.direction.some(Boolean)) dragable.events = NONE;
  }
  return [...cutLoops(dragables, 'confine'), ...cutLoops(dragables, 'events'), ...cutLoops(parts, 'clipTo')];
}
