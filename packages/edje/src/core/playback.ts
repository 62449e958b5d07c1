import type { Program } from '@elementary-dom/model';
import type { Ticker, Timer } from '../clock/clock.ts';
import type { LivePart } from './live-part.ts';
import { pageSettings } from './page-settings.ts';

/** This is a STATE_SET program that has begun and not yet ended. */
export interface RunningTransition {
  program: Program;
  targets: LivePart[];
  start: number;
  /** On the CSS path, this says whether the browser plays it or shows its end at once. It is unset until the first paint. */
  isPlayed?: boolean;
  /** This runs the programs that come after it. It is not called if the transition is cut short. */
  onFinish(): void;
}

/** A playback holds an instance's running transitions. It exists only while there are some. */
export interface Playback {
  running: Set<RunningTransition>;
  ticker: Ticker;
  /** While the browser plays the transitions, this waits for the first of them to end, and the ticker rests. */
  timer?: Timer | undefined;
  /** Puts the parts where the transitions have brought them by now, and ends none. */
  catchUp(): void;
  pausedAt: number;
}

/** Gives the seconds that a transition takes. */
export const lengthOfTransition = ({ program: { transition } }: RunningTransition): number =>
  transition.duration * (transition.useDurationFactor ? (pageSettings.durationFactor ?? 0) : 1);
