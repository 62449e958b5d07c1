// These are the solver's inputs and results. The solver itself is in layout/, and reaches the core as a feature.
import type { AspectPreference, Pair } from '@elementary-dom/model';
import type { Instance } from './instance.ts';
import type { LivePart } from './live-part.ts';
import type { Solved } from './solved.ts';

/** This records how the text of a TEXT part was last cut short. */
export interface Truncation {
  /** This is where the ellipsis goes, as in `TextDescription.ellipsis`. */
  at: number;
  width: number;
  /** The record is void once `pageSettings.revision` has moved on, because the font may have changed. */
  revision: number;
}

/** This records how a dragable stands to its `threshold` part. */
export interface ThresholdHold {
  /** The record holds only for the press that has this `Drag.pressedAt`. */
  press: Pair | undefined;
  /** On an axis where the part has not yet left the threshold, it waits at `start`. */
  isHeld: Pair<boolean>;
  start: Pair;
}

/** A few of EFL's rules depend on a part's earlier layouts. Each layout hands this record on to the next. */
export interface PartHistory {
  readonly truncation?: Truncation | undefined;
  readonly threshold?: ThresholdHold;
  /** This is the size at which the part's image, children or text were last laid out. */
  readonly contentSize?: Pair;
  /** This is the minimum size that a GROUP part last took from its group, in a state with `min: SOURCE`. */
  readonly sourceMin?: Pair;
}

/** A layout is the solver's whole result for one group. Both lists go by the parts' indexes. */
export interface Layout {
  readonly parts: readonly Solved[];
  readonly histories: readonly (PartHistory | undefined)[];
}

/** The solver takes these inputs. It reads the instance's states, texts and contents, and changes none of them. */
export interface LayoutRequest {
  readonly instance: Instance;
  readonly width: number;
  readonly height: number;
  /** This is true while sizes are being tried in search of the minimum. Only the parts' boxes matter then. */
  readonly measuring: boolean;
  /** This layout gives the histories, and the boxes of parts that are needed before they have been solved. */
  readonly previous: Layout | undefined;
  /** If only transitions and drags have changed since `previous`, the results that they leave alone still stand. */
  readonly hasOnlyMoved: boolean;
}

/** A pass is one run of the solver. Its lists begin as copies of the previous layout's, and become the new layout. */
export interface Pass extends LayoutRequest {
  readonly parts: Solved[];
  readonly histories: (PartHistory | undefined)[];
}

/** A placement is a part's box on its way through the solver's steps, with the bounds that it must meet. */
export interface Placement {
  start: Pair;
  length: Pair;
  min: Pair;
  /** A negative maximum is no bound. */
  max: Pair;
  /** These are the least and the greatest ratio of width to height. With 0, the shape is free. */
  aspect: Pair;
  aspectPreference: AspectPreference;
  align: Pair;
}

/** These are the questions that the rest of the engine asks of the solver. layout/update.ts answers them. */
export interface Solver {
  solve(instance: Instance): void;
  solved(part: LivePart): Solved;
  startSnapshots(instance: Instance): (part: LivePart) => Solved;
  minSize(instance: Instance): Pair;
  naturalSize(instance: Instance): Pair;
  restrictedMinSize(instance: Instance, least: Pair): Pair;
}

/** Adds to what the next layout will know of a part. */
export function remember({ histories }: Pass, { index }: LivePart, change: PartHistory): void {
  histories[index] = { ...histories[index], ...change };
}
