import { ManualClock } from '@elementary-dom/elementary';

/** After a hidden tab or a long stall, motion goes on from where it was. */
const LONGEST_FRAME = 0.25;

/** Follows the display, until it is paused. Then signals and layout still happen, and only `advance` moves time. */
export class StageClock extends ManualClock {
  /** How many of its seconds pass in a real one. */
  speed = 1;
  #isPaused = false;
  #isRequested = false;
  #lastFrame?: number;

  get paused(): boolean {
    return this.#isPaused;
  }

  set paused(paused: boolean) {
    this.#isPaused = paused;
    this.wake();
  }

  protected override wake(): void {
    if (this.#isRequested) return;
    this.#isRequested = true;
    requestAnimationFrame((time) => this.#run(time / 1000));
  }

  #run(time: number): void {
    const elapsed = this.#isPaused ? 0 : Math.min(time - (this.#lastFrame ?? time), LONGEST_FRAME);
    this.advance(elapsed * this.speed);
    this.#isRequested = false;
    const isMoving = !this.#isPaused && this.tickers.size + this.timers.size > 0;
    this.#lastFrame = isMoving ? time : undefined;
    if (isMoving || this.hasWorkNow) this.wake();
  }
}
