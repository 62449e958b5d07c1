// These functions open groups inside other groups, lay them out, and carry their signals outwards.
import { EdjeLoadError, MAX_GROUP_DEPTH, MAX_PARTS_PER_OBJECT } from '@elementary-dom/model';
import type { Instance } from '../../core/instance.ts';
import type { LivePart } from '../../core/live-part.ts';
import { planOf } from '../../core/plan.ts';
import { listen, queueSignal } from '../../core/signals.ts';
import { solve } from '../../layout/update.ts';
import { openInstance, resize } from '../../lifecycle/lifecycle.ts';
import type { Size } from '../../util/geometry.ts';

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

/** Gives how the owner's group names a child in the source of its signals. */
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
