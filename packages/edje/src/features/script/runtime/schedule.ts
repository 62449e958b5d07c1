import { MAX_TIMERS } from '@elementary-dom/model';
import { EPSILON, type Ticker, type Timer } from '../../../clock/clock.ts';
import type { Instance } from '../../../core/instance.ts';
import { cancelTimer, startTimer } from '../../../core/timers.ts';
import { warn } from '../../../util/report.ts';

interface Animation {
  start: number;
  seconds: number;
  step(position: number): void;
}

/** A schedule holds a script's timers and animations. They share one series of ids, in which 0 means none. */
export class Schedule {
  readonly #instance: Instance;
  readonly #timers = new Map<number, { timer: Timer; seconds: number; run(): void }>();
  readonly #animations = new Map<number, Animation>();
  #lastId = 0;

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  addTimer(seconds: number, run: () => void, id = ++this.#lastId): number {
    const timer = startTimer(this.#instance, seconds > 0 ? seconds : 0, () => this.#timers.delete(id) && run());
    if (timer) this.#timers.set(id, { timer, seconds, run });
    return timer ? id : 0;
  }

  cancelTimer(id: number): void {
    const waiting = this.#timers.get(id);
    if (waiting) cancelTimer(this.#instance, waiting.timer);
    this.#timers.delete(id);
  }

  /** Starts a timer's wait afresh. */
  resetTimer(id: number): void {
    const waiting = this.#timers.get(id);
    this.cancelTimer(id);
    if (waiting) this.addTimer(waiting.seconds, waiting.run, id);
  }

  /** Calls `step` in every frame, last with exactly 1. */
  addAnimation(seconds: number, step: Animation['step']): number {
    const { clock, plan } = this.#instance;
    if (!(seconds > 0)) return 0;
    if (this.#animations.size >= MAX_TIMERS) {
      warn('limit', `Group "${plan.name}" has ${MAX_TIMERS} animations running; further ones are dropped.`);
      return 0;
    }
    this.#animations.set(++this.#lastId, { start: clock.now, seconds, step });
    clock.addTicker(this.#tick);
    return this.#lastId;
  }

  cancelAnimation(id: number): void {
    this.#animations.delete(id);
    if (this.#animations.size === 0) this.#instance.clock.removeTicker(this.#tick);
  }

  clear(): void {
    for (const id of this.#timers.keys()) this.cancelTimer(id);
    for (const id of this.#animations.keys()) this.cancelAnimation(id);
  }

  /** As in EFL, the newest goes first, and time does not wait for a paused object. */
  readonly #tick: Ticker = (now) => {
    for (const [id, { start, seconds, step }] of [...this.#animations].reverse()) {
      if (this.#instance.paused || !this.#animations.has(id)) continue;
      const position = Math.min(Math.fround((now - start + EPSILON) / seconds), 1);
      if (position === 1) this.cancelAnimation(id);
      step(position);
    }
  };
}
