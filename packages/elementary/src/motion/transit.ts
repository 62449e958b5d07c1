import { callSafely } from '@elementary-dom/edje/toolkit';
import { watchLineage } from '../support/flat-tree.ts';
import { Animator } from './animator.ts';
import { blockInput } from './block-input.ts';
import { finite, oneOf, seconds } from '../support/checks.ts';
import { Playback } from './playback.ts';
import { dropKeptState, passing, type Effect, type Track, type TransitEffect, type TransitObject } from './track.ts';
import { SETTINGS, TransitSettings, type Setting } from './transit-settings.ts';

export interface TransitOptions extends Partial<Pick<Transit, Setting | 'onDelete'>> {
  objects?: Iterable<TransitObject>;
}

const PIXELATED = { imageRendering: 'pixelated' };

/** Plays effects on any elements, through Web Animations. It is used once: when it ends it is deleted. */
export class Transit extends TransitSettings {
  /** Lets go of the final states that transits have kept on an element. */
  static restore(element: Element): void {
    dropKeptState(element);
  }

  /** `true` once it has played to its end, and `false` when it is deleted before that. It never rejects. */
  readonly finished: Promise<boolean>;
  /** Called as it is deleted, before its chained transits start. */
  onDelete?: (transit: Transit) => void;

  readonly #objects = new Set<TransitObject>();
  readonly #effects = new Set<Effect>();
  readonly #chained = new Set<Transit>();
  #chainedTo?: Transit;
  #playback?: Playback;
  #animator?: Animator;
  #delay?: ReturnType<typeof setTimeout>;
  /** What undoes the watching and blocking of the objects. */
  #undo: (() => void)[] = [];
  #lastProgress = 0;
  /** An effect may change its transit, which must not call that effect again. */
  #isUpdating = false;
  #settle?: (completed: boolean) => void;

  constructor({ objects = [], onDelete, ...settings }: TransitOptions = {}) {
    super();
    this.finished = new Promise((resolve) => (this.#settle = resolve));
    this.onDelete = onDelete;
    for (const [name, value] of Object.entries(settings)) {
      if (value !== undefined) Object.assign(this, { [oneOf('transit setting', name, SETTINGS)]: value });
    }
    for (const object of objects) this.addObject(object);
  }

  get objects(): TransitObject[] {
    return [...this.#objects];
  }

  addObject(object: TransitObject): void {
    this.#expectAlive();
    if (object?.nodeType !== 1) throw new TypeError(`A transit animates elements, and ${object} is none.`);
    this.#objects.add(object);
    this.#rebuild();
  }

  /** Removing the last object deletes the transit. */
  removeObject(object: TransitObject): void {
    if (this.#objects.delete(object)) this.#goOnWith(this.#objects);
  }

  addEffect<Added extends TransitEffect>(effect: Added): Added {
    this.#expectAlive();
    if (!effect?.update && !(effect as Effect)?.tracks) throw new TypeError('An effect needs an `update` method.');
    this.#effects.add(effect);
    this.#rebuild();
    return effect;
  }

  /** Removing the last effect deletes the transit. */
  removeEffect(effect: TransitEffect): void {
    if (!this.#effects.delete(effect)) return;
    callSafely(() => effect.end?.());
    this.#goOnWith(this.#effects);
  }

  /** The transits that start when this one has played to its end. */
  get chainedTransits(): Transit[] {
    return [...this.#chained];
  }

  /** A transit follows only one other: this takes it from any that it followed before. */
  addChainedTransit(next: Transit): void {
    this.#expectAlive();
    next.#expectAlive();
    if (next === this) throw new RangeError('A transit cannot follow itself.');
    next.#chainedTo?.removeChainedTransit(next);
    next.#chainedTo = this;
    this.#chained.add(next);
  }

  removeChainedTransit(next: Transit): void {
    if (this.#chained.delete(next)) next.#chainedTo = undefined;
  }

  /** Plays from the beginning. Returns `finished`. */
  go(): Promise<boolean> {
    this.#expectAlive();
    clearTimeout(this.#delay);
    this.#playback?.stop(false);
    this.#playback = undefined;
    this.#dropRemoved();
    if (this.#settle) this.#playback = new Playback(this.timing, () => this.#end(true));
    this.#rebuild();
    return this.finished;
  }

  goIn(delay: number): Promise<boolean> {
    this.#expectAlive();
    const milliseconds = Math.min(seconds('delay', delay) * 1000, 2e9);
    clearTimeout(this.#delay);
    this.#delay = setTimeout(() => this.go(), milliseconds);
    return this.finished;
  }

  /** Plays the pass that is under way backwards, or forwards again. Returns `false` where it is not running. */
  revert(): boolean {
    this.#playback?.revert();
    return !!this.#playback;
  }

  /** Only a transit that has started can be paused. */
  get paused(): boolean {
    return this.#playback?.paused ?? false;
  }

  set paused(paused: boolean) {
    if (this.#playback) this.#playback.paused = !!paused;
    this.#driveEffects();
  }

  /** What the effects are given now, after the tween mode. Setting it goes to that share of the pass's time. */
  get progress(): number {
    return this.#playback?.progress ?? this.#lastProgress;
  }

  set progress(share: number) {
    finite('progress', share);
    if (!this.#playback) throw new Error('The progress of a transit can be set only while it runs.');
    this.#playback.seek(Math.min(Math.max(share, 0), 1));
    this.#updateEffects();
  }

  /** Stops it where it is. Its chained transits do not start. */
  delete(): void {
    this.#end(false);
  }

  protected settingChanged(name: Setting): void {
    if (name === 'eventsEnabled' || name === 'smooth') this.#rebuild();
    else this.#playback?.retime(this.timing, name === 'repeatTimes');
  }

  #expectAlive(): void {
    if (!this.#settle) throw new Error('This transit has ended. Make a new one.');
  }

  #goOnWith(rest: Set<unknown>): void {
    if (rest.size > 0) this.#rebuild();
    else this.#end(false, rest === this.#effects && this.keepFinalState);
  }

  #dropRemoved(): void {
    const removed = this.objects.filter((object) => !object.isConnected);
    for (const object of removed) this.#objects.delete(object);
    if (removed.length > 0) this.#goOnWith(this.#objects);
  }

  /** Has the playback follow a change of the objects or the effects. */
  #rebuild(): void {
    if (!this.#playback) return;
    const { objects } = this;
    this.#playback.setTracks((): Track[] => [
      ...[...this.#effects].flatMap((effect) => effect.tracks?.(objects) ?? []),
      ...(this.smooth ? [] : objects.map((object) => passing(object, PIXELATED, PIXELATED))),
    ]);
    this.#undo.forEach((undo) => undo());
    this.#undo = objects.map((object) => watchLineage(object, () => object.isConnected || this.#dropRemoved()));
    if (!this.eventsEnabled) this.#undo.push(blockInput(objects));
    this.#driveEffects();
  }

  /** Only custom effects need the main thread on every frame. */
  #driveEffects(): void {
    this.#animator?.delete();
    if (!this.#playback) return;
    const needsFrames = !this.paused && [...this.#effects].some((effect) => effect.update);
    this.#animator = needsFrames ? Animator.everyFrame(() => this.#updateEffects()) : undefined;
    this.#updateEffects();
  }

  #updateEffects(): void {
    if (this.#isUpdating) return;
    const { progress, objects } = this;
    this.#isUpdating = true;
    for (const effect of this.#effects) callSafely(() => effect.update?.(progress, objects));
    this.#isUpdating = false;
  }

  #end(completed: boolean, keepsState = this.keepFinalState): void {
    if (completed) this.#updateEffects();
    const settle = this.#settle;
    if (!settle) return;
    this.#settle = undefined;
    this.#lastProgress = this.progress;
    clearTimeout(this.#delay);
    this.#animator?.delete();
    this.#playback?.stop(keepsState);
    this.#playback = undefined;
    this.#undo.splice(0).forEach((undo) => undo());
    const effects = [...this.#effects];
    this.#effects.clear();
    for (const effect of effects) callSafely(() => effect.end?.());
    callSafely(() => this.onDelete?.(this));
    this.#objects.clear();
    this.#chainedTo?.removeChainedTransit(this);
    settle(completed);
    for (const next of this.chainedTransits) {
      this.removeChainedTransit(next);
      if (!completed) next.#dropRemoved();
      else if (next.#settle) void next.go();
    }
  }
}
