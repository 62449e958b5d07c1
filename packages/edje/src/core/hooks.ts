import type { Action, Curve, Description, EdjeFile, Pair, PartType, Program } from '@elementary-dom/model';
import type { Frame } from '../layout/frame.ts';
import type { Instance } from './instance.ts';
import type { LivePart } from './live-part.ts';
import type { Point, Solved, SolvedLine } from './solved.ts';

// The seams through which the DOM and the lazily loaded features join the engine.

/** Draws a root instance, with the instances inside it. */
export interface View {
  readonly element: HTMLElement;
  readonly pointerPosition: Point | undefined;
  /** Called on every changed view before any is painted: the place to read from the DOM, or to resize the instance. */
  read?(): void;
  /** Brings the DOM in line with each part's `solved`, which is up to date. */
  paint(): void;
  /** Settles when the images and fonts that are needed now are on screen. */
  ready(): Promise<void>;
  destroy(): void;
}

export interface MountOptions {
  /** Makes the group's minimum size the natural size of the element that it is mounted in. */
  fit?: boolean;
}

/** What a type of part adds to the solver's steps. All but `finish` also run while the minimum size is sought. */
export interface PartKind {
  /** Once, when all of the instance's parts exist. May throw an `EdjeLoadError`. */
  create?(part: LivePart): void;
  /** For `hooks.map`: further parts to solve before this one. */
  needs?(part: LivePart, description: Description): number[];
  /** All of the part's content that its layout depends on. With none, its group's layouts are not shared. */
  signature?(part: LivePart): string | undefined;
  /** Before the part is placed: may change the frame's `min`, `max` and `aspect`. */
  bound?(part: LivePart, description: Description, frame: Frame): void;
  /** Once the corners have given the frame its `length`: may change `min` and `max` to suit the content. */
  measure?(part: LivePart, description: Description, frame: Frame): void;
  /** Adds to the result for one state. */
  describe?(part: LivePart, solved: Solved): void;
  /** Adds to the result of a transition what `describe` added to its two ends. */
  blend?(solved: Solved, from: Solved, to: Solved, position: number): void;
  /** Lays the content out in the final box. */
  finish?(part: LivePart, solved: Solved): void;
  /** Files from before EFL 1.19: the width that the content takes beyond the part's own. */
  legacyOverflow?(part: LivePart): number;
  /** With each of the part's pointer signals. `point` is in its group's coordinates. */
  hear?(part: LivePart, emission: string, point: Pair | undefined): void;
  /** After the part's state has changed. */
  stateChanged?(part: LivePart): void;
  /** Where the part's text lives elsewhere than in `part.text`, as an entry's does. */
  readText?(part: LivePart): string;
  textChanged?(part: LivePart): void;
  /** Between plain text and what the part's text is written in. */
  escape?(plain: string): string;
  unescape?(text: string, part: LivePart): string;
  /** The object that `EdjePart` hands out under this name. */
  face?(part: LivePart, name: 'textblock' | 'entry' | 'external'): unknown;
  destroy?(part: LivePart): void;
}

export interface TextMetrics {
  /** Whole pixels. */
  width: number;
  /** Where the last glyph's ink ends, which is a TEXT part's width. */
  reach?: number;
  ascent: number;
  descent: number;
}

/** What a script and its application say to one another. */
export interface Message {
  id: number;
  type:
    | 'none'
    | 'string'
    | 'int'
    | 'float'
    | 'string-set'
    | 'int-set'
    | 'float-set'
    | 'string-int'
    | 'string-float'
    | 'string-int-set'
    | 'string-float-set';
  /** In the order that the type names them. */
  values: (string | number)[];
}

/** One instance's running script. */
export interface ScriptHost {
  /** Runs the script of the program with this index. */
  runProgram(index: number, emission: string, source: string): void;
  receive(message: Message): void;
  destroy(): void;
}

export interface Hooks {
  kinds: Partial<Record<PartType, PartKind>>;
  /** Runs beside the part's own kind, for parts with a mapped state. */
  map?: PartKind;
  actions: Partial<Record<Action, (instance: Instance, program: Program) => void>>;
  curves: Partial<Record<Curve, (position: number, factors: readonly number[]) => number>>;
  createView?(instance: Instance, container: Element | ShadowRoot, options: MountOptions): View;
  createScript?(instance: Instance): ScriptHost | undefined;
  /** `font` is an EFL font name, perhaps of one of the file's own fonts; `size` is in Edje's units, already scaled. */
  measureText(text: string, font: string, size: number, file: EdjeFile): TextMetrics;
  /** The room that a TEXT part's effect takes. */
  textPadding?(part: LivePart): SolvedLine['padding'];
  /** The size at which a TEXT part with `fit` fills `room`. */
  fitText?(part: LivePart, size: number, room: Pair, sizeAt: (size: number) => Pair): number;
  /** Whether an IMAGE with `precise_is_inside` is opaque at a point of its group. */
  isOpaqueAt?(part: LivePart, x: number, y: number): boolean;
  /** The point of a mapped part that shows at a point of its group, if any. */
  unmap?(part: LivePart, x: number, y: number): Pair | undefined;
  /** Follows a `part:child` or `box[0]:child` path. */
  findNested?(instance: Instance, path: string): LivePart | undefined;
  /** Queues a signal for an instance, or for the groups inside it that its path or `target` names, or for both. */
  routeSignal?(instance: Instance, emission: string, source: string, target?: LivePart): void;
  prefersReducedMotion?(): boolean;
}

export const hooks: Hooks = {
  kinds: {},
  actions: {},
  curves: {},
  // With no DOM there are no fonts: these are a common sans-serif's averages.
  measureText: (text, _font, size) => ({
    width: Math.round(text.length * size * 0.55),
    ascent: Math.round(size * 0.97),
    descent: Math.round(size * 0.25),
  }),
};
