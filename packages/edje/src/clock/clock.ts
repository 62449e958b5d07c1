import { callSafely } from '../util/report.ts';

export interface Timer {
  due: number;
  run(): void;
  /** The tag says what the timer waits for, so that its owner can find it again. */
  tag?: unknown;
}

/** A scene is something that the clock lays out and paints after it has changed. Each root instance is one. */
export interface Scene {
  /** A scene that is frozen or destroyed is passed over. */
  readonly isSuspended: boolean;
  /** Reads from the DOM. Every scene reads before any is painted, so the browser lays the page out only once. */
  read(): void;
  layOut(): void;
  paint(): void;
}

/** A ticker is called once a frame with the clock's time. */
export type Ticker = (now: number) => void;

/** Signals that cause signals go round this often in a frame; the rest wait for the next. */
const ROUNDS = 32;
/** A layout can send signals, which can call for another layout. */
const PASSES = 4;
/** Sums of frame lengths are not exact, so times this close count as equal. */
export const EPSILON = 1e-9;

/** A clock keeps the time, and all the work that waits on it. One clock serves any number of objects. */
export abstract class Clock {
  /** @internal Counts the frames, for limits that hold per frame. */
  frame = 0;
  /** @internal Tells whether its time is the one by which the browser plays animations. */
  readonly followsDisplay: boolean = false;
  protected readonly tickers = new Set<Ticker>();
  protected readonly timers = new Set<Timer>();
  #jobs: (() => void)[] = [];
  readonly #changed = new Set<Scene>();
  #delivering = false;

  /** The time is in seconds, and stands still during a frame. */
  abstract get now(): number;

  /** @internal Tells whether motion is shown in every frame of the display, so that the browser can play it alone. */
  get keepsDisplayPace(): boolean {
    return false;
  }

  /** This is called whenever there is new work, so that the clock can arrange for a frame. */
  protected abstract wake(): void;

  protected get hasWorkNow(): boolean {
    return this.#jobs.length + this.#changed.size > 0;
  }

  /** @internal Queues a job, such as a signal's delivery, for before the next paint. */
  post(job: () => void): void {
    this.#jobs.push(job);
    this.wake();
  }

  /** @internal Queues a scene's layout and paint. */
  refresh(scene: Scene): void {
    this.#changed.add(scene);
    this.wake();
  }

  /** @internal */
  after(seconds: number, run: () => void): Timer {
    const timer = { due: this.now + seconds, run };
    this.timers.add(timer);
    this.wake();
    return timer;
  }

  /** @internal */
  cancel(timer: Timer): void {
    if (this.timers.delete(timer)) this.wake();
  }

  /** @internal */
  addTicker(ticker: Ticker): void {
    this.tickers.add(ticker);
    this.wake();
  }

  /** @internal */
  removeTicker(ticker: Ticker): void {
    if (this.tickers.delete(ticker)) this.wake();
  }

  /** @internal Runs the queued jobs now, and those that they queue. */
  deliver(): void {
    if (this.#delivering) return;
    this.#delivering = true;
    for (let round = 0; round < ROUNDS && this.#jobs.length > 0; round++) {
      const jobs = this.#jobs;
      this.#jobs = [];
      for (const job of jobs) callSafely(job);
    }
    this.#delivering = false;
  }

  /** Runs one frame in EFL's order: transitions, timers, signals and layout. The DOM is written last. */
  protected runFrame(animate: boolean): void {
    const { now, tickers, timers } = this;
    this.frame++;
    for (const ticker of animate ? [...tickers] : []) if (tickers.has(ticker)) callSafely(ticker, now);
    const due = [...timers].filter((timer) => timer.due <= now + EPSILON).sort((a, b) => a.due - b.due);
    for (const timer of due) if (timers.delete(timer)) callSafely(timer.run);

    const laidOut = new Set<Scene>();
    for (let pass = 0; pass < PASSES && this.hasWorkNow; pass++) {
      this.deliver();
      const scenes = [...this.#changed].filter((scene) => !scene.isSuspended);
      for (const scene of scenes) callSafely(read, scene);
      this.#changed.clear();
      for (const scene of scenes) {
        callSafely(layOut, scene);
        laidOut.add(scene);
      }
    }
    for (const scene of laidOut) callSafely(paint, scene);
  }
}

// These spare a frame one closure for each of its scenes.
const read = (scene: Scene): void => scene.read();
const layOut = (scene: Scene): void => scene.layOut();
const paint = (scene: Scene): void => scene.paint();
