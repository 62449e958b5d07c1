import type { Description, Pair, Part } from '@elementary-dom/model';
import type { Content } from './content.ts';
import { createDrag, type Drag } from './drag.ts';
import { hooks } from './hooks.ts';
import type { Instance } from './instance.ts';
import type { PartBehavior } from './part-behavior.ts';
import type { RunningTransition } from './playback.ts';
import type { Solved } from './solved.ts';

/**
 * This is one part of one instance. Change it through `core/states.ts`, `core/text.ts` and `core/drag.ts`. The
 * `declare` fields are those that few parts use: they take no memory until they are set.
 */
export class LivePart {
  readonly instance: Instance;
  /** A script that changes how the part hears the pointer replaces this with a copy. */
  model: Part;
  readonly index: number;
  readonly behavior: PartBehavior | undefined;

  /** The part counts as being in this state. During a program's transition, it is the state that the part left. */
  state: Description;
  from: Description;
  to: Description | undefined;
  /** This says how far the part is from `from` to `to`, after the curve. A spring overshoots 1. */
  position = 0;
  /** A CURRENT transition starts from this result in place of `from`. */
  snapshot: Solved | undefined;
  /** Where the browser plays the transitions, a CURRENT one starts from this point of the one that it cut short. */
  declare midway: { from: Description; to: Description; position: number } | undefined;
  transition: RunningTransition | undefined;
  /** This is the state named "custom", which a script makes and changes. */
  declare custom: Description | undefined;

  /** This text overrides the state's own. */
  text: string | undefined;
  /** A text with this shows the `<slot>` of that name, and its own text only stands for that. */
  declare slot: string | undefined;
  /** This tells whether the slot holds elements, on the script path. */
  declare isSlotRich: boolean | undefined;
  /** This is the size of a text that the browser sets, as the view last measured it. */
  declare textSize: Pair | undefined;
  declare ariaHidden: boolean | undefined;
  /** These are elements of the page's that lie over the part. */
  declare overlays: HTMLElement[] | undefined;
  drag: Drag | undefined;
  content: Content | undefined;
  /** These are the children of a BOX or TABLE. */
  declare items: Content[] | undefined;
  /** This is the CSS cursor over it. */
  declare cursor: string | undefined;

  /** This is up to date after `solve(instance)`. It is undefined only before the first layout. */
  solved!: Solved;

  constructor(instance: Instance, model: Part, index: number) {
    this.instance = instance;
    this.model = model;
    this.index = index;
    this.behavior = (instance.group.script && hooks.scriptedPartTypes?.[model.type]) || hooks.partTypes[model.type];
    this.state = this.from = model.descriptions[0]!;
    this.drag = createDrag(model.dragable);
  }

  /** This is what the part's sizes and fonts are multiplied by. */
  get scale(): number {
    return this.model.scale ? this.instance.scaleFactor : 1;
  }
}
