// Equal objects share their layouts and minimum sizes. A page of widgets has few that differ.
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Plan } from '../core/plan.ts';
import { shared } from '../core/shared.ts';
import type { Solved } from '../core/solved.ts';

const KEPT_PER_GROUP = 1000;

const memos = new WeakMap<Plan, Map<string, unknown> | null>();
const snapshotIds = new WeakMap<Solved, number>();
let snapshotCount = 0;

/** A script, a map, a threshold and a limit each act on more than the signature holds. */
const isPlain = ({ group: { script, parts } }: Plan): boolean =>
  !script &&
  parts.every(
    ({ dragable, descriptions }) =>
      dragable.threshold < 0 && descriptions.every(({ map, limit }) => !map.on && !limit.includes(true)),
  );

function idOf(snapshot: Solved): number {
  if (!snapshotIds.has(snapshot)) snapshotIds.set(snapshot, ++snapshotCount);
  return snapshotIds.get(snapshot)!;
}

function signatureOf(part: LivePart): string | undefined {
  const { kind, to, snapshot, drag, guest, cursor } = part;
  const states = part.model.descriptions;
  let signature = kind ? kind.signature?.(part) : '';
  if (signature === undefined) return undefined;
  signature += `;${states.indexOf(part.from)}`;
  if (to) signature += `>${states.indexOf(to)} ${part.state === to} ${part.position} ${snapshot && idOf(snapshot)}`;
  if (drag) signature += `d${[drag.resting, drag.pulled, drag.size]}`;
  if (guest) signature += `g${[guest.min, guest.max, guest.aspect, guest.aspectMode, !guest.element]}`;
  return cursor ? signature + JSON.stringify(cursor) : signature;
}

/** What `compute` gave for an object that was in every way as this one is now. Undefined where that cannot be told. */
export function memoized<Result>(instance: Instance, what: string, compute: () => Result): Result | undefined {
  const { plan } = instance;
  let memo = memos.get(plan);
  if (memo === undefined) memos.set(plan, (memo = isPlain(plan) ? new Map() : null));
  if (!memo || instance.classes) return undefined;
  let key = `${what} ${instance.scaleFactor} ${instance.mirrored} ${shared.epoch}`;
  for (const part of instance.parts) {
    const signature = signatureOf(part);
    if (signature === undefined) return undefined;
    key += `|${signature}`;
  }
  let result = memo.get(key) as Result | undefined;
  if (!result) {
    if (memo.size >= KEPT_PER_GROUP) memo.clear();
    memo.set(key, (result = compute()));
  }
  return result;
}
