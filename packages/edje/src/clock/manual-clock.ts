import { Clock } from './clock.ts';

/** This clock moves only when it is told to. It serves tests, and stepping through a transition. */
export class ManualClock extends Clock {
  #now = 0;

  get now(): number {
    return this.#now;
  }

  /** Runs one whole frame at once: transitions, timers, signals, layout and the DOM. */
  advance(seconds: number): void {
    if (!(seconds >= 0 && seconds < Infinity)) throw new RangeError(`A clock cannot advance by ${seconds} seconds.`);
    // What was queued before this frame began starts before it, too.
    if (seconds > 0) this.deliver();
    this.#now += seconds;
    this.runFrame(seconds > 0);
  }

  protected wake(): void {}
}
