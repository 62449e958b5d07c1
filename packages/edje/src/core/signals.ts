import { MAX_SIGNALS_PER_FRAME } from '@elementary-dom/model';
import { matchesGlob } from '../util/glob.ts';
import { callSafely } from '../util/report.ts';
import { spend } from './budget.ts';
import { hooks, type Message } from './hooks.ts';
import type { Instance } from './instance.ts';
import type { LivePart } from './live-part.ts';

export interface SignalListener {
  emission: string;
  source: string;
  listener(emission: string, source: string): void;
  /** With this, the listener hears only what the instance itself sends, and not what is broadcast into it. */
  ownOnly?: boolean;
}

function deliver(instance: Instance, emission: string, source: string, isBroadcast: boolean): void {
  instance.runPrograms(instance, emission, source);
  for (const entry of instance.signalListeners) {
    const isHeard = matchesGlob(entry.emission, emission) && matchesGlob(entry.source, source);
    if (isHeard && !(isBroadcast && entry.ownOnly) && instance.signalListeners.includes(entry)) {
      callSafely(entry.listener, emission, source);
    }
  }
}

/** Queues a job for an instance, within its limit of signals and messages. */
export function post(instance: Instance, job: () => void): void {
  if (!instance.destroyed && spend(instance, 'signalsSent', MAX_SIGNALS_PER_FRAME)) {
    instance.clock.post(() => instance.destroyed || job());
  }
}

/** Queues a signal for this instance alone. */
export function queueSignal(instance: Instance, emission: string, source: string, isBroadcast = false): void {
  post(instance, () => deliver(instance, emission, source, isBroadcast));
}

/** Queues a signal for an instance and, by its path or a broadcast, for the groups inside it. */
export function emit(instance: Instance, emission: string, source: string, target?: LivePart): void {
  if (hooks.routeSignal) hooks.routeSignal(instance, emission, source, target);
  else queueSignal(instance, emission, source);
}

/** Queues a message for the scripts of an instance and of the groups inside it. */
export function sendToScript(instance: Instance, message: Message): void {
  instance.walk((inner) => post(inner, () => inner.script?.receive(message)));
}

/** Queues a script's message for the application. */
export function sendToApplication(instance: Instance, message: Message): void {
  post(instance, () => instance.root.notify('message', message));
}

/** Returns the function that unsubscribes. */
export function listen(instance: Instance, entry: SignalListener): () => void {
  instance.signalListeners = [...instance.signalListeners, entry];
  return () => void (instance.signalListeners = instance.signalListeners.filter((other) => other !== entry));
}
