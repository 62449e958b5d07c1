import { lookUp, type EdjeFile, type Group, type Pair } from '@elementary-dom/model';
import type { Clock, Scene, Timer } from '../clock/clock.ts';
import { prefersReducedMotion } from '../util/reduced-motion.ts';
import { callSafely } from '../util/report.ts';
import type { ClassTables } from './classes.ts';
import { hooks, type Message, type ScriptHost, type View } from './hooks.ts';
import type { Layout } from './layout.ts';
import { LivePart } from './live-part.ts';
import { pageSettings, type Perspective, type Registration } from './page-settings.ts';
import type { Plan } from './plan.ts';
import type { Playback } from './playback.ts';
import type { SignalListener } from './signals.ts';

/** These are the events of an `EdjeObject`, with what each listener is given. */
export interface EdjeEvents {
  /** The parts have been laid out again. */
  recalc: undefined;
  'text-change': { part: string };
  /** The group's script has sent a message. */
  message: Message;
  /** A program has run the RUN_PLUGIN action. */
  plugin: { name: string; source: string; param: string };
}

/** Runs the programs that a signal starts. */
type ProgramRunner = (instance: Instance, emission: string, source: string) => void;

/** This is what the rest of the engine may know of the pointer. input/pointer.ts keeps it up to date. */
export interface PointerState {
  readonly over: readonly LivePart[];
  readonly point: Pair | undefined;
  readonly buttonMask: number;
  pointIn(instance: Instance): Pair;
  recheck(): void;
}

/**
 * An instance is the state of one running group. `EdjeObject` wraps it for the page, and lifecycle/ opens and closes
 * it.
 */
export class Instance implements Scene {
  readonly plan: Plan;
  readonly file: EdjeFile;
  /** A script that sets the group's minimum or maximum replaces this with a copy. */
  group: Group;
  readonly clock: Clock;
  /** This is the GROUP, BOX or TABLE part that it is inside. */
  readonly owner: LivePart | undefined;
  readonly root: Instance;
  readonly parts: LivePart[];
  /** Programs send signals and signals start programs, so one side has to be handed the other. */
  readonly runPrograms: ProgramRunner;
  /** These are the instances directly inside it. */
  children: Instance[] | undefined;

  width = 0;
  height = 0;
  /** With a scale of 0, the instance follows `pageSettings.scale`. */
  scale = 0;
  /** In a group that follows the page's font, this is that font's size over the one that the group is written for. */
  fontScale = 1;
  mirrored = false;
  shown = false;
  /** This tells whether the element that it is mounted in takes its size from it. */
  fits = false;
  animated = true;
  /**
   * This counts the calls of `instantly` whose signals are being delivered. Those signals take effect with no
   * transition.
   */
  instantCalls = 0;
  paused = false;
  frozen = 0;
  destroyed = false;
  registration: Registration | undefined;
  classes: ClassTables | undefined;
  perspective: Perspective | undefined;

  /** This tells whether the parts' `solved` are out of date. */
  dirty = true;
  /**
   * This tells whether only transitions and drags have made them so. The parts that those leave alone are then still
   * right.
   */
  hasOnlyMoved = false;
  /** This is the solver's last result, from which each part has its `solved`. */
  layout: Layout | undefined;
  /** This tells whether other instances that are in every way like this one use the same `layout`. */
  isLayoutShared = false;
  minSize: Pair | undefined;
  /** This tells whether parts have moved since `minSize` was found, with no change of state or content. */
  moved = false;

  view: View | undefined;
  script: ScriptHost | undefined;
  pointer: PointerState | undefined;
  playback: Playback | undefined;
  timers: Set<Timer> | undefined;
  focusedPart: LivePart | undefined;
  /** The list is replaced and never changed, so that a listener may unsubscribe while it is being called. */
  signalListeners: readonly SignalListener[] = [];
  eventListeners: readonly [keyof EdjeEvents, (detail: never) => void][] | undefined;

  /** The two counts below say what the instance has used of its limits in this frame of the clock. */
  budgetFrame = -1;
  signalsSent = 0;
  programsRun = 0;

  constructor(plan: Plan, clock: Clock, runPrograms: ProgramRunner, owner?: LivePart) {
    this.runPrograms = runPrograms;
    this.plan = plan;
    this.file = plan.file;
    this.group = plan.group;
    this.clock = clock;
    this.owner = owner;
    this.root = owner?.instance.root ?? this;
    this.parts = plan.group.parts.map((model, index) => new LivePart(this, model, index));
  }

  get scaleFactor(): number {
    return ((this.scale || pageSettings.scale) * this.fontScale) / this.file.baseScale;
  }

  /** Tells whether transitions take their time. */
  get usesTransitions(): boolean {
    return this.animated && !this.root.instantCalls && !prefersReducedMotion();
  }

  get isSuspended(): boolean {
    return this.destroyed || this.frozen > 0 || pageSettings.frozen > 0;
  }

  /** Tells whether the page listens for each layout or each new size, so that script must follow them. */
  get isWatched(): boolean {
    const hearsResize = ({ emission }: SignalListener): boolean => emission === 'resize';
    return !!this.eventListeners?.some(([name]) => name === 'recalc') || this.signalListeners.some(hearsResize);
  }

  /** A few of EFL's rules depend on earlier layouts, so a clock that is stepped by hand still solves every frame. */
  get solvesLazily(): boolean {
    return !!this.view?.isLaidOutByCss && this.clock.followsDisplay;
  }

  read(): void {
    this.view?.read?.();
  }

  layOut(): void {
    if (!this.solvesLazily) hooks.solver?.solve(this);
    this.pointer?.recheck();
  }

  paint(): void {
    // The last signals, or a look at the minimum size, may have left the layout out of date.
    if (!this.solvesLazily) hooks.solver?.solve(this);
    this.view?.paint();
    this.notify('recalc', undefined);
  }

  /** Finds a part by name, alias or path. */
  findPart(name: string): LivePart | undefined {
    const path = lookUp(this.group.partAliases, name) ?? name;
    return this.parts[this.plan.partIndexes.get(path) ?? -1] ?? hooks.findNested?.(this, path);
  }

  /** Marks every part's `solved` as out of date. */
  outdate(): void {
    this.dirty = true;
    this.hasOnlyMoved = false;
  }

  /** Asks for a new layout and paint, after a change that leaves the natural size alone: a resize or a cursor. */
  relayout(): void {
    this.outdate();
    if (this.owner) this.owner.instance.relayout();
    else this.clock.refresh(this);
  }

  /** Asks for a new layout and paint after parts have only moved, in a transition or a drag. */
  move(): void {
    this.moved = this.dirty = true;
    if (this.owner) this.owner.instance.move();
    else this.clock.refresh(this);
  }

  /** Asks for a new minimum size, layout and paint, after a change of state or content. */
  invalidate(): void {
    this.minSize = undefined;
    this.outdate();
    if (this.owner) this.owner.instance.invalidate();
    else this.relayout();
  }

  invalidateTree(): void {
    this.walk((instance) => instance.invalidate());
  }

  /** Visits this instance and all that are inside it. */
  walk(visit: (instance: Instance) => void): void {
    visit(this);
    this.children?.forEach((child) => child.walk(visit));
  }

  notify<Name extends keyof EdjeEvents>(name: Name, detail: EdjeEvents[Name]): void {
    for (const [heard, listener] of this.eventListeners ?? [])
      if (heard === name) callSafely(listener, detail as never);
  }
}
