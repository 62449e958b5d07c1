import type { Description, Pair } from '@elementary-dom/model';
import type { Layout, Pass, Placement } from './layout.ts';
import type { LivePart } from './live-part.ts';
import type { Solved } from './solved.ts';

/**
 * This is what a type of part adds to the engine. The methods that are given a `Pass` are steps of the solver: they write
 * to the placement or the result that they are handed, and to nothing else. All of those but `finish` also run while the
 * minimum size is sought.
 */
export interface PartBehavior {
  /** Runs once, when all of the instance's parts exist. It may throw an `EdjeLoadError`. */
  create?(part: LivePart): void;
  /** Spells out all that the part's layout reads beyond its state. Without this method, its group shares no layouts. */
  signature?(part: LivePart): string | undefined;
  /** Runs before the part is placed, and may change the placement's `min`, `max` and `aspect`. */
  bound?(pass: Pass, part: LivePart, description: Description, placement: Placement): void;
  /** Runs once the corners have given the placement its `length`, and may change `min` and `max` to suit the content. */
  measure?(pass: Pass, part: LivePart, description: Description, placement: Placement): void;
  /** Adds to the result for one state. */
  describe?(pass: Pass, part: LivePart, solved: Solved): void;
  /** Adds to the result of a transition what `describe` added to its two ends. */
  blend?(solved: Solved, from: Solved, to: Solved, position: number): void;
  /** Lays the content out in the final box. */
  finish?(pass: Pass, part: LivePart, solved: Solved): void;
  /** Gives the width that the content takes beyond the part's own. Only files from before EFL 1.19 ask for it. */
  legacyOverflow?(layout: Layout, part: LivePart): number;
  /** Runs once a new layout is in force, to resize and show the groups inside the part. A shared layout skips it. */
  layoutChanged?(part: LivePart): void;
  /** Runs with each of the part's pointer signals. `point` is in its group's coordinates. */
  onPointerSignal?(part: LivePart, emission: string, point: Pair | undefined): void;
  /** Takes a signal that was addressed to the part, and returns whether anything was there to hear it. */
  receiveSignal?(part: LivePart, emission: string, source: string): boolean;
  stateChanged?(part: LivePart): void;
  /** Gives the part's text where that is not simply `part.text`, as in an entry. */
  readText?(part: LivePart): string;
  textChanged?(part: LivePart): void;
  /** These two convert between plain text and the language that the part's text is written in. */
  escape?(plain: string): string;
  unescape?(text: string, part: LivePart): string;
  /** Gives the object that `EdjePart` offers under this name. */
  api?(part: LivePart, name: 'textblock' | 'entry' | 'external'): unknown;
  destroy?(part: LivePart): void;
}

/** A map adds these steps to those of its part's own type. */
export interface MapBehavior extends Required<Pick<PartBehavior, 'describe' | 'blend' | 'finish'>> {
  /** Gives the indexes of further parts that must be solved before this one. */
  needs(description: Description): number[];
}
