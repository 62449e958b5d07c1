import { Clock } from './clock.ts';

/** A clock that moves only when told to: for tests, and for stepping through a transition. */
export class ManualClock extends Clock {
  #now = 0;

  get now(): number {
    return this.#now;
  }

  /** One whole frame, at once: transitions, timers, signals, layout and the DOM. */
  advance(seconds: number): void {
    if (!(seconds >= 0 && seconds < Infinity)) throw new RangeError(`A clock cannot advance by ${seconds} seconds.`);
    // What was queued before this frame began starts before it, too.
    if (seconds > 0) this.deliver();
    this.#now += seconds;
    this.runFrame(seconds > 0);
  }

  protected wake(): void {}
}
