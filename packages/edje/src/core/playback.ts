import type { Program } from '@elementary-dom/model';
import type { Ticker } from '../clock/clock.ts';
import type { LivePart } from './live-part.ts';

/** This is a STATE_SET program that has begun and not yet ended. */
export interface RunningTransition {
  program: Program;
  targets: LivePart[];
  start: number;
  /** This runs the programs that come after it. It is not called if the transition is cut short. */
  onFinish(): void;
}

/** A playback holds an instance's running transitions. It exists only while there are some. */
export interface Playback {
  running: Set<RunningTransition>;
  ticker: Ticker;
  pausedAt: number;
}
