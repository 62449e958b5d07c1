import { lookUp, type ColorClass, type EdjeFile, type SizeClass, type TextClass } from '@elementary-dom/model';
import type { Clock } from '../clock/clock.ts';
import { frameClock } from '../clock/frame-clock.ts';
import { findClass, findColorClass, setClass } from '../core/classes.ts';
import { hooks, solver, type Message, type MountOptions } from '../core/hooks.ts';
import type { EdjeEvents, Instance } from '../core/instance.ts';
import { pageSettings, type Perspective } from '../core/page-settings.ts';
import { emit, listen, sendToScript } from '../core/signals.ts';
import { closeInstance, openInstance, resize, setMirrored, setShown } from '../lifecycle/lifecycle.ts';
import { advanceTransitions, schedulePlayback, setPaused } from '../programs/transitions.ts';
import type { Point, Rect, Size } from '../util/geometry.ts';
import { EdjePart } from './edje-part.ts';
import { finitePair, fromSize, toSize } from './hints.ts';

export interface EdjeOptions {
  /** The object takes its time from this clock. By default it follows the page's frames. */
  clock?: Clock;
}

/** Gives the instance behind an object. Only this project's own packages may use it. */
export let instanceOf: (edje: EdjeObject) => Instance;

/** An object is one group of a theme, running. It needs no DOM until it is mounted. */
export class EdjeObject {
  static {
    instanceOf = (edje) => edje.#instance;
  }

  /** This is the name that the object was opened by, which may be an alias. */
  readonly group: string;
  readonly #instance: Instance;

  /** Queues "load". Throws an `EdjeLoadError` if the group is missing, damaged or contains itself. */
  constructor(file: EdjeFile, group: string, { clock = frameClock }: EdjeOptions = {}) {
    this.group = group;
    this.#instance = openInstance(file, group, clock);
  }

  get file(): EdjeFile {
    return this.#instance.file;
  }

  /** Gives an item of the group's `data` block. */
  data(key: string): string | undefined {
    return lookUp(this.#instance.group.data, key);
  }

  /** Finds a part by its name, an alias, or a path such as "group:child" or "box[0]:child". */
  part(name: string): EdjePart | undefined {
    const part = this.#instance.findPart(name);
    return part && new EdjePart(part);
  }

  /** The parts are listed in stacking order, from the bottom to the top. */
  get parts(): EdjePart[] {
    return this.#instance.parts.map((part) => new EdjePart(part));
  }

  /** Draws the group inside an element, follows that element's size, and queues "show". */
  mount(container: Element | ShadowRoot, options: MountOptions = {}): void {
    const instance = this.#instance;
    if (instance.destroyed) throw new Error(`The object of group "${this.group}" has been destroyed.`);
    this.unmount();
    instance.fits = !!options.fit;
    instance.view = hooks.createCssView?.(instance, container) ?? hooks.createView!(instance, container, options);
    schedulePlayback(instance);
    setShown(instance, true);
  }

  /** Takes the group off the page, and queues "hide". It keeps its state, and can be mounted again. */
  unmount(): void {
    const instance = this.#instance;
    instance.view?.destroy();
    instance.view = instance.pointer = undefined;
    schedulePlayback(instance);
    setShown(instance, false);
  }

  /** While the object is mounted, this element holds all that it draws. Its box is the group's. */
  get element(): HTMLElement | undefined {
    return this.#instance.view?.element;
  }

  /** This is where a pointer last was, in the group's coordinates, whatever transforms lie above it. */
  get pointerPosition(): Point | undefined {
    return this.#instance.view?.pointerPosition;
  }

  /** Settles when the images and fonts that are needed now are on screen. It may be read again later. */
  get ready(): Promise<void> {
    // The page's clock paints in a microtask, which is already queued.
    return Promise.resolve().then(() => this.#instance.view?.ready());
  }

  /** Stops everything, and removes what was drawn. */
  destroy(): void {
    closeInstance(this.#instance);
  }

  /** Queues a signal, which is delivered before the next paint. */
  emit(emission: string, source = ''): void {
    emit(this.#instance, emission, source);
  }

  /** Both names are globs. Returns the function that unsubscribes. */
  onSignal(emission: string, source: string, listener: (emission: string, source: string) => void): () => void {
    const stop = listen(this.#instance, { emission, source, listener });
    if (emission === 'resize') this.#followListeners();
    return stop;
  }

  /** Delivers the queued signals and messages now. Inside a listener it does nothing: they are being delivered. */
  processSignals(): void {
    this.#instance.clock.deliver();
  }

  /** Queues a message for the `message` function of the group's script. */
  sendMessage(message: Message): void {
    sendToScript(this.#instance, message);
  }

  /** Returns the function that unsubscribes. */
  on<Name extends keyof EdjeEvents>(name: Name, listener: (detail: EdjeEvents[Name]) => void): () => void {
    const instance = this.#instance;
    const entry: [Name, typeof listener] = [name, listener];
    instance.eventListeners = [...(instance.eventListeners ?? []), entry];
    if (name === 'recalc') this.#followListeners();
    return () => void (instance.eventListeners = instance.eventListeners?.filter((other) => other !== entry));
  }

  get size(): Size {
    this.#instance.view?.measure?.();
    return toSize([this.#instance.width, this.#instance.height]);
  }

  resize(width: number, height: number): void {
    finitePair('resize', width, height);
    resize(this.#instance, Math.max(0, Math.round(width)), Math.max(0, Math.round(height)));
  }

  /** Gives the smallest size at which every part has the room that it needs, and no smaller than `atLeast`. */
  minSize(atLeast?: Size): Size {
    const instance = this.#instance;
    if (instance.fits && !atLeast) return toSize(solver().minSize(instance));
    return toSize(solver().restrictedMinSize(instance, atLeast ? fromSize('minSize', atLeast) : [0, 0]));
  }

  /** This is the group's `min`. */
  get declaredMin(): Size {
    return toSize(this.#instance.group.min);
  }

  /** This is the group's `max`, with `Infinity` where it has none. */
  get declaredMax(): Size {
    const [width, height] = this.#instance.group.max;
    return toSize([width || Infinity, height || Infinity]);
  }

  /** Gives the box around all of the parts, which may reach outside the object. */
  partsExtents(): Rect {
    solver().solve(this.#instance);
    const boxes = this.#instance.parts.map(({ solved }) => solved);
    let { x = 0, y = 0 } = boxes[0] ?? {};
    let [right, bottom] = [0, 0];
    for (const box of boxes) {
      [x, y] = [Math.min(x, box.x), Math.min(y, box.y)];
      [right, bottom] = [Math.max(right, box.x + box.width), Math.max(bottom, box.y + box.height)];
    }
    return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
  }

  /** This is the scale in force. Setting 0 makes it follow `edjeSettings.scale` again. */
  get scale(): number {
    return this.#instance.scale || pageSettings.scale;
  }

  set scale(scale: number) {
    if (!(scale >= 0 && scale < Infinity)) throw new RangeError(`A scale of ${scale} is not possible.`);
    if (scale === this.#instance.scale) return;
    this.#instance.walk((instance) => (instance.scale = scale));
    this.#instance.invalidateTree();
  }

  /** A mirrored object is laid out from right to left. */
  get mirrored(): boolean {
    return this.#instance.mirrored;
  }

  set mirrored(mirrored: boolean) {
    setMirrored(this.#instance, mirrored);
  }

  /** Setting this to false holds every transition where it is. */
  get playing(): boolean {
    return !this.#instance.paused;
  }

  set playing(playing: boolean) {
    this.#instance.walk((instance) => setPaused(instance, !playing));
  }

  /**
   * While this is false, parts go straight to their end states. Setting it to true sends "load" and "show" anew, as EFL
   * does.
   */
  get animated(): boolean {
    return this.#instance.animated;
  }

  set animated(animated: boolean) {
    this.#instance.walk((instance) => {
      if (instance.animated === animated) return;
      instance.animated = animated;
      if (!animated) return advanceTransitions(instance, Infinity);
      for (const emission of instance.shown ? ['load', 'hide', 'show'] : ['load']) emit(instance, emission, '');
    });
  }

  /** The signals that `change` sends take effect with no transition. A widget takes its first state this way. */
  instantly(change: () => void): void {
    const instance = this.#instance;
    const { clock } = instance;
    // Jobs keep their order, so this also holds when it is called from a listener.
    clock.post(() => instance.instantCalls++);
    try {
      change();
    } finally {
      clock.post(() => instance.instantCalls--);
    }
  }

  /** Holds back drawing until `thaw` has been called as often. Returns how many calls of `thaw` are owed. */
  freeze(): number {
    return ++this.#instance.frozen;
  }

  thaw(): number {
    const instance = this.#instance;
    if (instance.frozen > 0 && --instance.frozen === 0) instance.relayout();
    return instance.frozen;
  }

  /** Mapped parts that name no perspective part use this perspective. */
  get perspective(): Perspective | undefined {
    return this.#instance.perspective;
  }

  set perspective(perspective: Perspective | undefined) {
    this.#instance.perspective = perspective;
    this.#instance.invalidateTree();
  }

  /**
   * Gives the colour class in force under this name: the object's, the page's, the file's, or that of a parent class.
   */
  getColorClass(name: string): ColorClass | undefined {
    return findColorClass(this.#instance, name);
  }

  /** Sets a class for this object alone. `undefined` removes it. */
  setColorClass(name: string, colors: ColorClass | undefined): void {
    setClass(this.#instance, 'colorClasses', name, colors);
  }

  getTextClass(name: string): TextClass | undefined {
    return findClass(this.#instance, 'textClasses', name);
  }

  setTextClass(name: string, font: TextClass | undefined): void {
    setClass(this.#instance, 'textClasses', name, font);
  }

  getSizeClass(name: string): SizeClass | undefined {
    return findClass(this.#instance, 'sizeClasses', name);
  }

  setSizeClass(name: string, bounds: SizeClass | undefined): void {
    setClass(this.#instance, 'sizeClasses', name, bounds);
  }

  /** A group that CSS lays out is followed by script only while someone listens. */
  #followListeners(): void {
    const instance = this.#instance;
    if (!instance.view?.isLaidOutByCss) return;
    schedulePlayback(instance);
    instance.relayout();
  }
}
