import type { Program } from '@elementary-dom/model';
import type { Ticker } from '../clock/clock.ts';
import type { LivePart } from './live-part.ts';

/** A STATE_SET program on its way. */
export interface RunningTransition {
  program: Program;
  targets: LivePart[];
  start: number;
  /** This runs the programs that come after it. It is not called if the transition is cut short. */
  onFinish(): void;
}

/** An instance's running programs. It exists only while there are some. */
export interface Playback {
  running: Set<RunningTransition>;
  ticker: Ticker;
  pausedAt: number;
}
