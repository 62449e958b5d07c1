// Groups inside groups: opening them, finding their parts, and carrying signals in and out.
import { EdjeLoadError, lookUp, MAX_GROUP_DEPTH, MAX_PARTS_PER_OBJECT } from '@elementary-dom/model';
import type { Guest } from '../core/guest.ts';
import { hooks } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import { openInstance, resize } from '../core/lifecycle.ts';
import type { LivePart } from '../core/live-part.ts';
import { planOf } from '../core/plan.ts';
import type { Size } from '../core/solved.ts';
import { solve } from '../layout/solve.ts';
import { emit, listen, queueSignal } from '../programs/signals.ts';
import type { ExternalContent } from './external-types.ts';

const partsOpened = new WeakMap<Instance, number>();

/** Counts parts against the limit for one object. A container's item counts as one more, so that empty groups do too. */
export function countParts({ root }: Instance, count: number): void {
  const total = (partsOpened.get(root) ?? root.parts.length) + count;
  if (total > MAX_PARTS_PER_OBJECT) {
    const cause = `group "${root.plan.name}" has over ${MAX_PARTS_PER_OBJECT} parts, with the groups inside it`;
    throw new EdjeLoadError('RESOURCE_ALLOCATION_FAILED', cause);
  }
  partsOpened.set(root, total);
}

function checkNesting(owner: LivePart, group: string): void {
  const plan = planOf(owner.instance.file, group);
  const trail = [plan.name];
  for (let outer: Instance | undefined = owner.instance; outer; outer = outer.owner?.instance) {
    trail.unshift(outer.plan.name);
    if (outer.plan === plan) {
      throw new EdjeLoadError('RECURSIVE_REFERENCE', `group "${plan.name}" contains itself: ${trail.join(' → ')}`);
    }
  }
  if (trail.length > MAX_GROUP_DEPTH) {
    const cause = `group "${trail[0]}" has groups over ${MAX_GROUP_DEPTH} deep inside it`;
    throw new EdjeLoadError('RESOURCE_ALLOCATION_FAILED', cause);
  }
  countParts(owner.instance, plan.group.parts.length);
}

/** Rewrites the longest head of a path for which the group has an alias. */
function withAlias({ group }: Instance, path: string): string {
  let best: [string, string] | undefined;
  for (const entry of Object.entries(group.partAliases)) {
    if (`${path}:`.startsWith(`${entry[1]}:`) && entry[1].length > (best?.[1].length ?? 0)) best = entry;
  }
  return best ? best[0] + path.slice(best[1].length) : path;
}

/** How the owner's group names a child in the source of its signals. */
function labelOf({ model, items }: LivePart, child: Instance): string {
  if (!items) return model.name;
  const index = items.findIndex((item) => item.instance === child);
  const name = items[index]?.name;
  // EFL calls every named item of a BOX number 0.
  return `${model.name}[${name ? (model.type === 'BOX' ? 0 : name) : index}]`;
}

/** Opens a group inside a part. What it sends is repeated in the owner's group, from "part:source". */
export function openChild(owner: LivePart, group: string): Instance {
  const { instance } = owner;
  checkNesting(owner, group);
  const child = openInstance(instance.file, group, instance.clock, owner);
  (instance.children ??= []).push(child);
  listen(child, {
    emission: '*',
    source: '*',
    ownOnly: true,
    listener: (emission, source) =>
      queueSignal(instance, emission, withAlias(instance, `${labelOf(owner, child)}:${source}`)),
  });
  return child;
}

export function layOutChild(child: Instance, { width, height }: Size): void {
  resize(child, Math.max(0, width), Math.max(0, height));
  solve(child);
}

/** Follows one step of a path: "part", "box[2]" or "table[name]". */
function follow(instance: Instance, step: string): [part?: LivePart, guest?: Guest] {
  const [, name = step, key] = /^([^[]*)\[([^\]]+)\]/.exec(step) ?? [];
  const part = instance.parts[instance.plan.partIndexes.get(name) ?? -1];
  if (!part?.items || key === undefined) return [part, part?.guest];
  return [part, /^\d+$/.test(key) ? part.items[Number(key)] : part.items.find((item) => item.name === key)];
}

/** Splits a path after its first step, with that step's aliases spelled out. */
function split(instance: Instance, path: string): [step: string, rest?: string] {
  for (let hops = 0; ; hops++) {
    const colon = path.indexOf(':');
    const step = colon < 0 ? path : path.slice(0, colon);
    // Aliases may name one another in a circle.
    const alias = hops < MAX_GROUP_DEPTH ? lookUp(instance.group.partAliases, step) : undefined;
    if (alias === undefined) return colon < 0 ? [step] : [step, path.slice(colon + 1)];
    path = alias + path.slice(step.length);
  }
}

hooks.findNested = (instance, path) => {
  const [step, rest] = split(instance, path);
  const [part, guest] = follow(instance, step);
  if (rest === undefined) return step.includes('[') ? undefined : part;
  return guest?.instance?.findPart(rest);
};

/** Returns whether the part had anything inside to send it to. */
function sendInto(part: LivePart | undefined, guest: Guest | undefined, emission: string, source: string): boolean {
  const external = part?.kind?.face?.(part, 'external') as ExternalContent | undefined;
  if (guest?.instance) emit(guest.instance, emission, source);
  else external?.onSignal?.(emission, source);
  return !!(guest?.instance ?? external);
}

hooks.routeSignal = (instance, emission, source, target) => {
  let isBroadcast = instance.group.broadcastSignal;
  if (target) {
    if (sendInto(target, target.guest, emission, source)) isBroadcast = false;
  } else if (emission.includes(':')) {
    const [step, rest = ''] = split(instance, emission);
    emission = `${step}:${rest}`;
    const [part, guest] = follow(instance, step);
    if (sendInto(part, guest, rest, source)) isBroadcast = false;
  }
  if (isBroadcast) instance.walk((inner) => queueSignal(inner, emission, source, inner !== instance));
  else queueSignal(instance, emission, source);
};
