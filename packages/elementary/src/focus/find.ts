import { lineage } from '../support/flat-tree.ts';
import { nearestTowards } from './geometry.ts';
import { type FocusDirection, overrideOf } from './rules.ts';
import { neighbourOf, scopeOf, tabOrder } from './tab-order.ts';

/** The stop that a direction leads to with no overrides. Arrows look only inside `area`. */
function findUnaided(from: Element, direction: FocusDirection, area?: Element): HTMLElement | undefined {
  if (direction === 'next') return neighbourOf(from, 1);
  if (direction === 'previous') return neighbourOf(from, -1);
  return area && nearestTowards(direction, from, tabOrder(area));
}

/** Follows overrides from `owner`, passing over targets that cannot take the focus now. */
function followOverrides(owner: Element, direction: FocusDirection): HTMLElement | undefined {
  const passed = new Set<Element>();
  for (let at = overrideOf(owner, direction); at && !passed.has(at); at = overrideOf(at, direction)) {
    passed.add(at);
    const stop = tabOrder(at).at(direction === 'previous' ? -1 : 0);
    if (stop && scopeOf(stop) === scopeOf(owner)) return stop;
  }
  return undefined;
}

/** Where the focus goes from `from`. The override of a container applies when the focus would leave it. */
export function findStop(from: Element, direction: FocusDirection, area?: Element): HTMLElement | undefined {
  const unaided = findUnaided(from, direction, area);
  const kept = new Set(unaided && lineage(unaided));
  for (const owner of lineage(from)) {
    if (kept.has(owner) && owner !== from) break;
    const stop = followOverrides(owner, direction);
    if (stop) return stop;
  }
  return unaided;
}
