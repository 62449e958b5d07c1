import type { Description, Part } from '@elementary-dom/model';
import { createDrag, type Drag } from '../input/drag.ts';
import type { Running } from '../programs/transitions.ts';
import type { Guest } from './guest.ts';
import { hooks, type PartKind } from './hooks.ts';
import type { Instance } from './instance.ts';
import type { Solved } from './solved.ts';

/** How a TEXT part was last cut. */
export interface Cut {
  /** As in `TextDescription.ellipsis`. */
  at: number;
  width: number;
  /** `shared.epoch` at the time: a late font voids it. */
  epoch: number;
}

/**
 * One part of one instance. Change it through `core/states.ts`, `core/text.ts` and `input/drag.ts`. The `declare` fields
 * are those that few parts use: they take no memory until they are set.
 */
export class LivePart {
  readonly instance: Instance;
  /** Replaced by a script that sets its pointer mode. */
  model: Part;
  readonly index: number;
  readonly kind: PartKind | undefined;

  /** The state that it counts as being in: during a program's transition, the one that it left. */
  state: Description;
  from: Description;
  to: Description | undefined;
  /** How far from `from` to `to`, after the curve; a spring overshoots 1. */
  position = 0;
  /** Stands for `from` in a CURRENT transition. */
  snapshot: Solved | undefined;
  running: Running | undefined;
  /** The state named "custom", which a script makes and changes. */
  declare custom: Description | undefined;

  /** Overrides the state's text. */
  text: string | undefined;
  declare cut: Cut | undefined;
  drag: Drag | undefined;
  guest: Guest | undefined;
  /** The children of a BOX or TABLE. */
  declare items: Guest[] | undefined;
  /** The CSS cursor over it. */
  declare cursor: string | undefined;

  /** Current after `solve(instance)`. Undefined only before the first layout. */
  solved!: Solved;
  /** The solver's marks: bit 1 is x, bit 2 is y. */
  solvedAxes = 0;
  busyAxes = 0;

  constructor(instance: Instance, model: Part, index: number) {
    this.instance = instance;
    this.model = model;
    this.index = index;
    this.kind = hooks.kinds[model.type];
    this.state = this.from = model.descriptions[0]!;
    this.drag = createDrag(model.dragable);
  }

  /** What the part's sizes and fonts are multiplied by. */
  get scale(): number {
    return this.model.scale ? this.instance.scaleFactor : 1;
  }
}
