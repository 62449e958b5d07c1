// A path such as "part:child" or "box[0]:child" leads to a part, or carries a signal, into an inner group.
import { lookUp, MAX_GROUP_DEPTH } from '@elementary-dom/model';
import type { Content } from '../../core/content.ts';
import type { Instance } from '../../core/instance.ts';
import type { LivePart } from '../../core/live-part.ts';
import { emit, queueSignal } from '../../core/signals.ts';

/** Follows one step of a path: "part", "box[2]" or "table[name]". */
function follow(instance: Instance, step: string): [part?: LivePart, content?: Content] {
  const [, name = step, key] = /^([^[]*)\[([^\]]+)\]/.exec(step) ?? [];
  const part = instance.parts[instance.plan.partIndexes.get(name) ?? -1];
  if (!part?.items || key === undefined) return [part, part?.content];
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

export function findNested(instance: Instance, path: string): LivePart | undefined {
  const [step, rest] = split(instance, path);
  const [part, content] = follow(instance, step);
  if (rest === undefined) return step.includes('[') ? undefined : part;
  return content?.instance?.findPart(rest);
}

/** Returns whether the part had anything inside to send it to. */
function sendInto(part: LivePart | undefined, content: Content | undefined, emission: string, source: string): boolean {
  if (!content?.instance) return !!part?.behavior?.receiveSignal?.(part, emission, source);
  emit(content.instance, emission, source);
  return true;
}

export function routeSignal(instance: Instance, emission: string, source: string, target?: LivePart): void {
  let isBroadcast = instance.group.broadcastSignal;
  if (target) {
    if (sendInto(target, target.content, emission, source)) isBroadcast = false;
  } else if (emission.includes(':')) {
    const [step, rest = ''] = split(instance, emission);
    emission = `${step}:${rest}`;
    const [part, content] = follow(instance, step);
    if (sendInto(part, content, rest, source)) isBroadcast = false;
  }
  if (isBroadcast) instance.walk((inner) => queueSignal(inner, emission, source, inner !== instance));
  else queueSignal(instance, emission, source);
}
