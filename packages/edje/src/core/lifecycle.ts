import type { EdjeFile } from '@elementary-dom/model';
import type { Clock } from '../clock/clock.ts';
import '../parts/text.ts';
import { emit } from '../programs/signals.ts';
import { stopPlayback } from '../programs/transitions.ts';
import { hooks } from './hooks.ts';
import { Instance } from './instance.ts';
import type { LivePart } from './live-part.ts';
import { planOf } from './plan.ts';
import { warn } from './report.ts';
import { shared, trackRoot } from './shared.ts';
import { applyStates } from './states.ts';

const PLAIN_TYPES = ['RECT', 'SPACER', 'SWALLOW', 'SNAPSHOT'];

export function warnOfUnloaded(instance: Instance, what: string): void {
  warn('not-loaded', `Group "${instance.plan.name}" uses ${what}, whose code is not loaded. Open it with loadEdje.`);
}

export const announceLanguage = (instance: Instance): void =>
  emit(instance, `edje,language,${shared.language || 'none'}`, 'edje');

const announceDirection = (instance: Instance): void =>
  emit(instance, `edje,state,${instance.mirrored ? 'rtl' : 'ltr'}`, 'edje');

/** Makes a running group, and queues its first signals. */
export function openInstance(file: EdjeFile, name: string, clock: Clock, owner?: LivePart): Instance {
  const instance = new Instance(planOf(file, name), clock, owner);
  const { orientation, script } = instance.group;
  instance.mirrored = orientation === 'auto' ? !!owner?.instance.mirrored : orientation === 'rtl';
  try {
    for (const part of instance.parts) {
      if (!part.kind && !PLAIN_TYPES.includes(part.model.type)) warnOfUnloaded(instance, part.model.type);
      part.kind?.create?.(part);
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
  for (const part of instance.parts) part.kind?.destroy?.(part);
  for (const timer of instance.timers ?? []) instance.clock.cancel(timer);
  stopPlayback(instance);
  instance.signalListeners = [];
  instance.view = instance.script = instance.eventListeners = undefined;
}

export function setShown(instance: Instance, shown: boolean): void {
  if (instance.shown === shown) return;
  instance.shown = shown;
  for (const { guest, state, items } of instance.parts) {
    if (guest?.instance && (state.visible || !shown)) setShown(guest.instance, shown);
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
    if (part.guest?.instance) setMirrored(part.guest.instance, mirrored);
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
