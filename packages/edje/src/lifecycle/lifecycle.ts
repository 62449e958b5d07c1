import type { EdjeFile } from '@elementary-dom/model';
import type { Clock } from '../clock/clock.ts';
import { hooks, warnOfUnloaded } from '../core/hooks.ts';
import { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { pageSettings, trackRoot } from '../core/page-settings.ts';
import { planOf } from '../core/plan.ts';
import { emit } from '../core/signals.ts';
import { applyStates } from '../core/states.ts';
import { runMatchingPrograms } from '../programs/run.ts';
import { stopPlayback } from '../programs/transitions.ts';

const PLAIN_TYPES = ['RECT', 'SPACER', 'SWALLOW', 'SNAPSHOT'];

export const announceLanguage = (instance: Instance): void =>
  emit(instance, `edje,language,${pageSettings.language || 'none'}`, 'edje');

const announceDirection = (instance: Instance): void =>
  emit(instance, `edje,state,${instance.mirrored ? 'rtl' : 'ltr'}`, 'edje');

/** Makes a running group, and queues its first signals. */
export function openInstance(file: EdjeFile, name: string, clock: Clock, owner?: LivePart): Instance {
  const instance = new Instance(planOf(file, name), clock, runMatchingPrograms, owner);
  const { orientation, script } = instance.group;
  instance.mirrored = orientation === 'auto' ? !!owner?.instance.mirrored : orientation === 'rtl';
  try {
    for (const part of instance.parts) {
      if (!part.behavior && !PLAIN_TYPES.includes(part.model.type)) warnOfUnloaded(instance, part.model.type);
      part.behavior?.create?.(part);
    }
    if (script && !hooks.createScript) warnOfUnloaded(instance, 'a script');
    if (script) instance.script = hooks.createScript?.(instance);
  } catch (error) {
    closeInstance(instance);
    throw error;
  }
  if (!owner) trackRoot(instance);
  announceLanguage(instance);
  announceDirection(instance);
  emit(instance, 'load', '');
  return instance;
}

export function closeInstance(instance: Instance): void {
  if (instance.destroyed) return;
  instance.destroyed = true;
  if (instance.registration) instance.registration.root = undefined;
  instance.view?.destroy();
  instance.script?.destroy();
  instance.children?.forEach(closeInstance);
  for (const part of instance.parts) part.behavior?.destroy?.(part);
  for (const timer of instance.timers ?? []) instance.clock.cancel(timer);
  stopPlayback(instance);
  instance.signalListeners = [];
  instance.view = instance.script = instance.eventListeners = undefined;
}

export function setShown(instance: Instance, shown: boolean): void {
  if (instance.shown === shown) return;
  instance.shown = shown;
  for (const { content, state, items } of instance.parts) {
    if (content?.instance && (state.visible || !shown)) setShown(content.instance, shown);
    for (const item of items ?? []) if (item.instance) setShown(item.instance, shown);
  }
  emit(instance, shown ? 'show' : 'hide', '');
  instance.relayout();
}

export function setMirrored(instance: Instance, mirrored: boolean): void {
  if (instance.mirrored === mirrored) return;
  instance.mirrored = mirrored;
  for (const part of instance.parts) {
    applyStates(part, part.from);
    if (part.content?.instance) setMirrored(part.content.instance, mirrored);
  }
  announceDirection(instance);
}

export function resize(instance: Instance, width: number, height: number): void {
  if (instance.width === width && instance.height === height) return;
  const { horizontal, vertical } = instance.group.limits;
  for (const [limits, before, after] of [
    [horizontal, instance.width, width],
    [vertical, instance.height, height],
  ] as const) {
    for (const { name, value } of limits) {
      if (before > value !== after > value) emit(instance, `limit,${name},${after > value ? 'over' : 'below'}`, '');
    }
  }
  instance.width = width;
  instance.height = height;
  instance.outdate();
  // An inner group is resized by its owner's layout, which is under way.
  if (!instance.owner) instance.relayout();
  emit(instance, 'resize', '');
}
