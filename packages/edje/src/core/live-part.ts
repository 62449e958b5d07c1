import type { Description, Part } from '@elementary-dom/model';
import type { Content } from './content.ts';
import { createDrag, type Drag } from './drag.ts';
import { hooks } from './hooks.ts';
import type { Instance } from './instance.ts';
import type { PartBehavior } from './part-behavior.ts';
import type { RunningTransition } from './playback.ts';
import type { Solved } from './solved.ts';

/**
 * One part of one instance. Change it through `core/states.ts`, `core/text.ts` and `core/drag.ts`. The `declare` fields
 * are those that few parts use: they take no memory until they are set.
 */
export class LivePart {
  readonly instance: Instance;
  /** Replaced by a script that sets its pointer mode. */
  model: Part;
  readonly index: number;
  readonly behavior: PartBehavior | undefined;

  /** The state that it counts as being in: during a program's transition, the one that it left. */
  state: Description;
  from: Description;
  to: Description | undefined;
  /** How far from `from` to `to`, after the curve; a spring overshoots 1. */
  position = 0;
  /** Stands for `from` in a CURRENT transition. */
  snapshot: Solved | undefined;
  transition: RunningTransition | undefined;
  /** The state named "custom", which a script makes and changes. */
  declare custom: Description | undefined;

  /** Overrides the state's text. */
  text: string | undefined;
  drag: Drag | undefined;
  content: Content | undefined;
  /** The children of a BOX or TABLE. */
  declare items: Content[] | undefined;
  /** The CSS cursor over it. */
  declare cursor: string | undefined;

  /** Current after `solve(instance)`. Undefined only before the first layout. */
  solved!: Solved;

  constructor(instance: Instance, model: Part, index: number) {
    this.instance = instance;
    this.model = model;
    this.index = index;
    this.behavior = (instance.group.script && hooks.scriptedPartTypes?.[model.type]) || hooks.partTypes[model.type];
    this.state = this.from = model.descriptions[0]!;
    this.drag = createDrag(model.dragable);
  }

  /** What the part's sizes and fonts are multiplied by. */
  get scale(): number {
    return this.model.scale ? this.instance.scaleFactor : 1;
  }
}
