// Equal objects share their layouts and minimum sizes. A page of widgets has few that differ.
import type { Pair } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Plan } from '../core/plan.ts';
import { shared } from '../core/shared.ts';
import type { Solved } from '../core/solved.ts';

const KEPT_PER_GROUP = 1000;

interface Memo {
  lasting: Map<string, unknown>;
  /** Of objects in transition. Those are of use in one frame alone, and keeping them longer slows every collection. */
  passing: Map<string, unknown>;
  frame: number;
}

const memos = new WeakMap<Plan, Memo | null>();
const snapshotIds = new WeakMap<Solved, number>();
let snapshotCount = 0;

/** A script, a map, a threshold and a limit each act on more than the signature holds. */
const isPlain = ({ group: { script, parts } }: Plan): boolean =>
  !script &&
  parts.every(
    ({ dragable, descriptions }) =>
      dragable.threshold < 0 && descriptions.every(({ map, limit }) => !map.on && !limit.includes(true)),
  );

/** Several times quicker than an array's own `toString`. */
const pair = (both: Pair): string => `${both[0]},${both[1]},`;

function idOf(snapshot: Solved): number {
  if (!snapshotIds.has(snapshot)) snapshotIds.set(snapshot, ++snapshotCount);
  return snapshotIds.get(snapshot)!;
}

/** Empty for a part that is as it began. */
function signatureOf(part: LivePart): string | undefined {
  const { kind, to, snapshot, drag, guest, cursor } = part;
  const states = part.model.descriptions;
  let signature = kind ? kind.signature?.(part) : '';
  if (signature === undefined) return undefined;
  if (part.from !== states[0]) signature += `;${states.indexOf(part.from)}`;
  if (to) signature += `>${states.indexOf(to)} ${part.state === to} ${part.position} ${snapshot && idOf(snapshot)}`;
  if (drag) signature += `d${pair(drag.resting)}${pair(drag.pulled)}${pair(drag.size)}`;
  if (guest)
    signature += `g${pair(guest.min)}${pair(guest.max)}${pair(guest.aspect)}${guest.aspectMode}${!guest.element}`;
  return cursor ? signature + JSON.stringify(cursor) : signature;
}

/** What `compute` gave for an object that was in every way as this one is now. Undefined where that cannot be told. */
export function memoized<Result>(instance: Instance, what: string, compute: () => Result): Result | undefined {
  const { plan } = instance;
  let memo = memos.get(plan);
  if (memo === undefined) {
    memos.set(plan, (memo = isPlain(plan) ? { lasting: new Map(), passing: new Map(), frame: 0 } : null));
  }
  if (!memo || instance.classes) return undefined;
  let key = `${what} ${instance.scaleFactor} ${instance.mirrored} ${shared.epoch}`;
  for (const part of instance.parts) {
    const signature = signatureOf(part);
    if (signature === undefined) return undefined;
    if (signature) key += `|${part.index} ${signature}`;
  }
  if (memo.frame !== instance.clock.frame && memo.passing.size > 0) memo.passing = new Map();
  memo.frame = instance.clock.frame;
  const results = instance.playback ? memo.passing : memo.lasting;
  let result = results.get(key) as Result | undefined;
  if (!result) {
    if (results.size >= KEPT_PER_GROUP) results.clear();
    results.set(key, (result = compute()));
  }
  return result;
}
