import { EPSILON, frameClock, type Clock } from '@elementary-dom/edje/toolkit';
import { finite, seconds } from '../support/checks.ts';
import { mapPosition, prefersReducedMotion, type PositionMap } from './curves.ts';

export interface AnimatorOptions {
  /** By default, the page's frames. */
  clock?: Clock;
}

/** Calls a function on every frame of the engine's clock, as Ecore's animators do. Returning `false` stops it. */
export class Animator {
  /** Calls `step` with a position that goes from 0 to 1 in `duration` seconds. The last call has exactly 1. */
  static timeline(duration: number, step: (position: number) => unknown, options?: AnimatorOptions): Animator {
    seconds('duration', duration);
    const length = prefersReducedMotion() ? 0 : duration;
    return new Animator((elapsed) => step(elapsed + EPSILON < length ? elapsed / length : 1), length, options);
  }

  /** Calls `step` with the seconds since now, until it is stopped. */
  static everyFrame(step: (elapsed: number) => unknown, options?: AnimatorOptions): Animator {
    return new Animator(step, Infinity, options);
  }

  /** Maps a position through a curve: `Animator.map(position, 'bounce', 1.2, 3)`. Factors that are left out are 0. */
  static map(position: number, map: PositionMap, ...factors: number[]): number {
    finite('Animator.map', ...factors);
    return mapPosition(position, map, factors);
  }

  /** `true` once a timeline has reached 1, and `false` when it is stopped before that. It never rejects. */
  readonly finished: Promise<boolean>;

  readonly #clock: Clock;
  readonly #tick: (now: number) => void;
  #settle?: (completed: boolean) => void;

  private constructor(step: (elapsed: number) => unknown, length: number, options: AnimatorOptions = {}) {
    const { now: start } = (this.#clock = options.clock ?? frameClock);
    this.finished = new Promise((resolve) => (this.#settle = resolve));
    this.#tick = (now) => {
      const isOver = now - start + EPSILON >= length;
      let goesOn = false;
      try {
        goesOn = step(now - start) !== false;
      } finally {
        if (isOver || !goesOn) this.#end(isOver);
      }
    };
    this.thaw();
  }

  /** Holds back the calls. Time goes on, as in Ecore: after `thaw` a timeline is where it would have been. */
  freeze(): void {
    this.#clock.removeTicker(this.#tick);
  }

  thaw(): void {
    if (this.#settle) this.#clock.addTicker(this.#tick);
  }

  /** Stops it for good. */
  delete(): void {
    this.#end(false);
  }

  #end(completed: boolean): void {
    this.freeze();
    this.#settle?.(completed);
    this.#settle = undefined;
  }
}
