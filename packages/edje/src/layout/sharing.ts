// Equal objects share their layouts and minimum sizes. A page of widgets has few that differ.
import type { Pair } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { pageSettings } from '../core/page-settings.ts';
import type { Plan } from '../core/plan.ts';
import type { Solved } from '../core/solved.ts';

const KEPT_PER_GROUP = 1000;

interface Cache {
  lasting: Map<string, unknown>;
  /**
   * These results are of objects in transition. They are of use in one frame alone, and keeping them slows garbage
   * collection.
   */
  passing: Map<string, unknown>;
  frame: number;
}

const caches = new WeakMap<Plan, Cache | null>();
const snapshotIds = new WeakMap<Solved, number>();
let snapshotCount = 0;

/**
 * Decides, from a group's own data alone, whether its instances may share layouts. A script, a map, a threshold and a
 * limit each act on more than a signature holds, and so does a type of part that gives no signature.
 */
const canShare = ({ plan: { group }, parts }: Instance): boolean =>
  !group.script &&
  parts.every(
    ({ behavior, model: { dragable, descriptions } }) =>
      (!behavior || behavior.signature) &&
      dragable.threshold < 0 &&
      descriptions.every(({ map, limit }) => !map.on && !limit.includes(true)),
  );

/** This is several times quicker than an array's own `toString`. */
const pair = (both: Pair): string => `${both[0]},${both[1]},`;

function idOf(snapshot: Solved): number {
  if (!snapshotIds.has(snapshot)) snapshotIds.set(snapshot, ++snapshotCount);
  return snapshotIds.get(snapshot)!;
}

/** Spells out all that a part's layout depends on. It is empty for a part that is as it began. */
function signatureOf(part: LivePart): string | undefined {
  const { behavior, to, snapshot, drag, content, cursor } = part;
  const states = part.model.descriptions;
  let signature = behavior ? behavior.signature?.(part) : '';
  if (signature === undefined || part.textSize || (to && part.midway)) return undefined;
  if (part.slot !== undefined) signature += 's';
  if (part.from !== states[0]) signature += `;${states.indexOf(part.from)}`;
  if (to) signature += `>${states.indexOf(to)} ${part.state === to} ${part.position} ${snapshot && idOf(snapshot)}`;
  if (drag) signature += `d${pair(drag.resting)}${pair(drag.pulled)}${pair(drag.size)}`;
  if (content)
    signature += `g${pair(content.min)}${pair(content.max)}${pair(content.aspect)}${content.aspectMode}${!content.element}`;
  if (content?.scrolls) signature += 'o';
  return cursor ? signature + JSON.stringify(cursor) : signature;
}

/**
 * Gives what `compute` gave for an object that was in every way as this one is now, or `undefined` if it may not share.
 */
export function sharedResult<Result>(instance: Instance, what: string, compute: () => Result): Result | undefined {
  const { plan } = instance;
  let cache = caches.get(plan);
  if (cache === undefined) {
    caches.set(plan, (cache = canShare(instance) ? { lasting: new Map(), passing: new Map(), frame: 0 } : null));
  }
  if (!cache || instance.classes) return undefined;
  let key = `${what} ${instance.scaleFactor} ${instance.mirrored} ${pageSettings.revision}`;
  for (const part of instance.parts) {
    const signature = signatureOf(part);
    if (signature === undefined) return undefined;
    if (signature) key += `|${part.index} ${signature}`;
  }
  if (cache.frame !== instance.clock.frame && cache.passing.size > 0) cache.passing = new Map();
  cache.frame = instance.clock.frame;
  const results = instance.playback ? cache.passing : cache.lasting;
  let result = results.get(key) as Result | undefined;
  if (!result) {
    if (results.size >= KEPT_PER_GROUP) results.clear();
    results.set(key, (result = compute()));
  }
  return result;
}
