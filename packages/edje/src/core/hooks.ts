import type { Action, Curve, EdjeFile, Pair, PartType, Program } from '@elementary-dom/model';
import type { Point } from '../util/geometry.ts';
import { warn } from '../util/report.ts';
import type { CssGroup } from './css-group.ts';
import type { Instance } from './instance.ts';
import type { Solver } from './layout.ts';
import type { LivePart } from './live-part.ts';
import type { MapBehavior, PartBehavior } from './part-behavior.ts';
import type { SolvedLine } from './solved.ts';

// Features join the engine through these tables. Only `install` in features/feature.ts writes to them.

/** Draws a root instance, with the instances inside it. */
export interface View {
  readonly element: HTMLElement;
  readonly pointerPosition: Point | undefined;
  /**
   * This is called on every changed view before any is painted. It is the place to read the DOM or resize the instance.
   */
  read?(): void;
  /** Brings the DOM in line with the instance. Unless CSS lays it out, each part's `solved` is up to date. */
  paint(): void;
  /** With such a view the solver runs only when geometry is read, and the browser plays the transitions. */
  readonly isLaidOutByCss?: boolean;
  /**
   * Such a view tells the solver what the browser has laid out: the sizes of the group, its font and its contents. With
   * `naturalAt`, it gives the contents' natural sizes in a group of that width, or with 0 in one of any width, and returns
   * the width that the group then has.
   */
  measure?(naturalAt?: number): number | undefined;
  /** Settles when the images and fonts that are needed now are on screen. */
  ready(): Promise<void>;
  destroy(): void;
}

export interface MountOptions {
  /** Makes the group's minimum size the natural size of the element that it is mounted in. */
  fit?: boolean;
}

export interface ViewOptions extends MountOptions {
  /** The view replaces one whose size was set by hand, and keeps that size until its container's changes. */
  keepsSize?: boolean;
}

export interface TextMetrics {
  /** The width is in whole pixels. */
  width: number;
  /** This is where the last glyph's ink ends, which is a TEXT part's width. */
  reach?: number;
  ascent: number;
  descent: number;
  /** These tell how far the font's tallest and deepest glyphs reach. They are known only for a theme's own font. */
  maxAscent?: number;
  maxDescent?: number;
  /** With this CSS `line-height`, the browser puts the baseline `maxAscent` below the top of the line. */
  lineHeight?: number;
}

/** This describes what a script and its application say to one another. */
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
  /** The values come in the order in which the type names them. */
  values: (string | number)[];
}

/** A script host runs one instance's script. */
export interface ScriptHost {
  /** Runs the script of the program with this index. */
  runProgram(index: number, emission: string, source: string): void;
  receive(message: Message): void;
  destroy(): void;
}

/** A curve maps the share of time that has passed to the share of the way. */
export type Curves = Partial<Record<Curve, (position: number, factors: readonly number[]) => number>>;

export interface Hooks {
  partTypes: Partial<Record<PartType, PartBehavior>>;
  /** These take the place of `partTypes` in a group that has a script, and leave every other group as it is. */
  scriptedPartTypes?: Hooks['partTypes'];
  solver?: Solver;
  map?: MapBehavior;
  actions: Partial<Record<Action, (instance: Instance, program: Program) => void>>;
  curves: Curves;
  createView?(instance: Instance, container: Element | ShadowRoot, options: ViewOptions): View;
  /** Fetches `createView` and a file's painters. A page whose groups all have style sheets starts without them. */
  loadView?(file: EdjeFile): Promise<unknown>;
  /** Gives nothing for a group that needs the solver. */
  createCssView?(instance: Instance, container: Element | ShadowRoot): View | undefined;
  compileGroup?(file: EdjeFile, name: string): CssGroup | undefined;
  createScript?(instance: Instance): ScriptHost | undefined;
  /** `font` is an EFL font name, perhaps of one of the file's own fonts; `size` is in Edje's units, already scaled. */
  measureText(text: string, font: string, size: number, file: EdjeFile): TextMetrics;
  /** Gives the room that a TEXT part's effect takes. */
  textPadding?(part: LivePart): SolvedLine['padding'];
  /** Gives the size at which a TEXT part with `fit` fills `room`. */
  fitText?(part: LivePart, size: number, room: Pair, sizeAt: (size: number) => Pair): number;
  /** Tells whether an IMAGE with `precise_is_inside` is opaque at a point of its group. */
  isOpaqueAt?(part: LivePart, x: number, y: number): boolean;
  /** Gives the point of a mapped part that shows at a point of its group, if any. */
  unmap?(part: LivePart, x: number, y: number): Pair | undefined;
  /** Follows a `part:child` or `box[0]:child` path. */
  findNested?(instance: Instance, path: string): LivePart | undefined;
  /** Queues a signal for an instance, or for the groups inside it that its path or `target` names, or for both. */
  routeSignal?(instance: Instance, emission: string, source: string, target?: LivePart): void;
}

export const hooks: Hooks = {
  partTypes: {},
  actions: {},
  curves: {},
  // With no DOM there are no fonts: these are a common sans-serif's averages.
  measureText: (text, _font, size) => ({
    width: Math.round(text.length * size * 0.55),
    ascent: Math.round(size * 0.97),
    descent: Math.round(size * 0.25),
  }),
};

/** Gives the solver to a caller that cannot do without geometry. Signals, programs and states need none. */
export function solver(): Solver {
  if (!hooks.solver) throw new Error('Geometry needs the solver, which is not installed.');
  return hooks.solver;
}

export function warnOfUnloaded(instance: Instance, what: string): void {
  warn('not-loaded', `Group "${instance.plan.name}" uses ${what}, whose code is not loaded. Open it with loadEdje.`);
}
