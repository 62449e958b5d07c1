import { Clock } from './clock.ts';

const realTime = (): number => performance.now() / 1000;

/** Node has no display to follow, so a timer stands in there. */
const onNextFrame = (run: () => void): unknown => globalThis.requestAnimationFrame?.(run) ?? setTimeout(run, 16);

/**
 * This is the page's clock. Changes are flushed in a microtask, motion follows the display, and at rest nothing runs.
 */
class FrameClock extends Clock {
  /** This is the least number of seconds between two frames of motion. With 0, they follow the display. */
  frameTime = 0;
  override readonly followsDisplay = true;
  #frameStart: number | undefined;
  #lastTick = 0;
  #isFlushQueued = false;
  #isFrameRequested = false;
  #timeout: ReturnType<typeof setTimeout> | undefined;

  get now(): number {
    return this.#frameStart ?? realTime();
  }

  override get keepsDisplayPace(): boolean {
    return this.frameTime === 0;
  }

  protected wake(): void {
    if (this.#isFlushQueued || this.#frameStart !== undefined) return;
    this.#isFlushQueued = true;
    queueMicrotask(() => {
      this.#isFlushQueued = false;
      this.#run(false);
    });
  }

  #run(onFrame: boolean): void {
    const now = (this.#frameStart = realTime());
    // A little slack, or a frame time of 1/30 would wait for the third of 60 frames.
    const animate = onFrame && now - this.#lastTick >= this.frameTime - 0.004;
    if (animate) this.#lastTick = now;
    this.runFrame(animate);
    this.#frameStart = undefined;
    this.#scheduleRest();
  }

  #scheduleRest(): void {
    if ((this.tickers.size > 0 || this.hasWorkNow) && !this.#isFrameRequested) {
      this.#isFrameRequested = true;
      onNextFrame(() => {
        this.#isFrameRequested = false;
        this.#run(true);
      });
    }
    clearTimeout(this.#timeout);
    let due = Infinity;
    for (const timer of this.timers) due = Math.min(due, timer.due);
    // setTimeout takes a wait of over 24 days for none at all.
    if (due < Infinity) this.#timeout = setTimeout(() => this.#run(false), Math.min((due - realTime()) * 1000, 2e9));
  }
}

export const frameClock = new FrameClock();
