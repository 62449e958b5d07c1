import type { EdjeFile, Pair } from '@elementary-dom/model';
import { SERVER_MARK, tintProperty, type CssGroup } from '../../core/css-group.ts';
import { hooks, solver, type View, type ViewOptions } from '../../core/hooks.ts';
import type { Instance } from '../../core/instance.ts';
import { pageSettings } from '../../core/page-settings.ts';
import { lengthOfTransition } from '../../core/playback.ts';
import { loading, waitFor } from '../../dom/loading.ts';
import { announceNaturalSize, fittedSize, layoutSizeOf } from '../../dom/measuring.ts';
import { uniqueFilterId } from '../../dom/multiply-filter.ts';
import { observeSize, onNextFrame, unobserveSize } from '../../dom/observe.ts';
import { schedulePlayback } from '../../programs/transitions.ts';
import { Overlays } from '../../dom/overlays.ts';
import { fillers, painters, type Filler } from '../../dom/painters.ts';
import { PointerInput } from '../../dom/pointer-input.ts';
import { hideFromReaders, isHiddenFromReaders, serverMarkupIn } from '../../dom/slots.ts';
import { px, StyledElement, type Style } from '../../dom/styled-element.ts';
import { lacksRoom } from '../../layout/min-size.ts';
import { resize } from '../../lifecycle/lifecycle.ts';
import type { Point } from '../../util/geometry.ts';
import { isSamePair } from '../../util/numbers.ts';
import { dragHolderClass } from './drags.ts';
import { measureContents } from './measure.ts';
import { admitTransitions, steerAnimations } from './playback.ts';
import { adoptSheet, createRoamingRoot, removeWithSheet } from './sheets.ts';
import { boxNodeOf, neededNodes, needsSolver, rootClasses, rootStyle } from './state.ts';
import { cloneNodes, createNode, findNodes, insertNode, renewFlood, type Elements } from './template.ts';

/** A transition that ends this many seconds before its time has been cut short. */
const EARLY = 0.02;

const isEmpty = (style: Style): boolean => Object.keys(style).length === 0;

const canDrawByScript = ({ features }: EdjeFile): boolean =>
  !!hooks.createView && (!features.includes('textblock') || !!painters.TEXTBLOCK);

/** Takes over the element that a server wrote for this group. One that it wrote for another group is dropped. */
function takeOver(container: ParentNode, { id }: CssGroup): HTMLElement | undefined {
  const written = serverMarkupIn(container);
  written?.removeAttribute(SERVER_MARK);
  if (written?.classList.contains(id)) return written;
  written?.remove();
  return undefined;
}

/**
 * Draws a root instance whose group is laid out by CSS. It writes states, drags and texts, and reads nothing from the
 * page until geometry is asked for. Most views never need the `declare` fields, which take no memory until set.
 */
export class CssView implements View {
  readonly element: HTMLElement;
  readonly #instance: Instance;
  readonly #group: CssGroup;
  #classes = '';
  /** This has a bit for each node that has an element. */
  #present = '';
  #isMeasuring = false;
  declare private styled?: StyledElement;
  declare private dragHolder?: StyledElement;
  declare private elements?: Elements;
  declare private fillers?: (Filler | undefined)[];
  declare private tints?: Style;
  declare private overlays?: Overlays;
  declare private input?: PointerInput;
  /** This is the size that the element had when it was last measured, or the one that it was mounted with. */
  declare private size?: Pair;
  /** This is a size that `resize` has set, which holds until the container's own changes. */
  declare private pinned?: Style | undefined;
  declare private isSizedByHand?: boolean;
  declare private observed?: [Element, () => void] | undefined;
  declare private movingUntil?: number;
  declare private isSteering?: boolean;

  constructor(instance: Instance, container: Element | ShadowRoot, group: CssGroup) {
    const adopt = (): void => adoptSheet(instance.file, group, this.element);
    const written = takeOver(container, group);
    const isSettled = container.getRootNode() instanceof ShadowRoot;
    this.element = written ?? (isSettled ? document.createElement('div') : createRoamingRoot(adopt));
    this.#instance = instance;
    this.#group = group;
    if (written) this.elements = findNodes(group, written);
    else container.append(this.element);
    if (instance.width || instance.height) {
      this.size = [instance.width, instance.height];
      this.isSizedByHand = true;
    }
    this.element.addEventListener('pointerover', this);
    this.element.addEventListener('pointerdown', this, true);
    adopt();
  }

  get isLaidOutByCss(): boolean {
    return true;
  }

  get pointerPosition(): Point | undefined {
    return this.input?.position;
  }

  handleEvent(event: PointerEvent): void {
    (this.input ??= new PointerInput(this.#instance, this.element)).handleEvent(event);
    this.#showCursor();
  }

  read(): void {
    const instance = this.#instance;
    if (!needsSolver(instance, this.#group) && !this.#isSqueezed()) return;
    if (!canDrawByScript(instance.file)) return waitFor(this.#fetchOtherView());
    const container = this.element.parentNode as Element;
    const next = this.element.nextSibling;
    const options: ViewOptions = { fit: instance.fits, keepsSize: !!this.pinned };
    this.destroy();
    instance.pointer = undefined;
    instance.view = hooks.createView!(instance, container, options);
    container.insertBefore(instance.view.element, next);
    instance.view.read?.();
  }

  paint(): void {
    const instance = this.#instance;
    const isFirst = !this.#classes;
    if (isFirst && this.elements) this.element.removeAttribute('style');
    const made = this.#makeNodes();
    const hasNewState = this.#writeClasses(made);
    const hasNewContent = this.#fillNodes();
    this.#followRequests();
    this.#writeStyles();
    this.#steer();
    if (!isFirst && instance.fits && (hasNewState || hasNewContent)) announceNaturalSize(this.element);
  }

  measure(naturalAt?: number): number | undefined {
    const instance = this.#instance;
    if (this.#isMeasuring) return undefined;
    this.#pinSize();
    this.#isMeasuring = true;
    try {
      if (!instance.isSuspended) this.paint();
      const naturalWidth = measureContents(instance, this.#group, this.element, this.#elements, naturalAt);
      if (naturalAt !== undefined) return naturalWidth;
      const size = layoutSizeOf(this.element) ?? (instance.fits && !this.size ? fittedSize(instance) : undefined);
      if (size) resize(instance, ...(this.size = size));
      return undefined;
    } finally {
      this.#isMeasuring = false;
    }
  }

  async ready(): Promise<void> {
    const instance = this.#instance;
    do {
      // A manual clock may not be advanced again.
      if (instance.view === this && !instance.isSuspended) this.read();
      if (instance.view !== this) return instance.view?.ready();
      if (!instance.isSuspended) this.paint();
      await Promise.all([...loading, document.fonts?.status === 'loading' && document.fonts.ready]);
    } while (loading.size > 0 || instance.view !== this);
  }

  destroy(): void {
    this.#observe(false);
    this.input?.destroy();
    this.overlays?.destroy();
    // A group that is only taken off the page is likely to come back.
    if (this.#instance.destroyed) removeWithSheet(this.#group, this.element);
    else this.element.remove();
    this.fillers?.forEach((filler) => filler?.destroy?.());
  }

  /** Below its minimum size, CSS does not place a group to the pixel. That is noticed where script has set the size. */
  #isSqueezed(): boolean {
    const instance = this.#instance;
    if (instance.fits || instance.plan.fontSize) return false;
    if (!this.#isMeasuring) this.#pinSize();
    if (!this.isSizedByHand) return false;
    // A new view would know nothing of a press or a hover that is under way.
    if (instance.pointer?.buttonMask || instance.pointer?.over.length) return false;
    solver().solve(instance);
    return lacksRoom(instance);
  }

  /** The sheet goes on drawing the group until the view that replaces it has arrived. */
  async #fetchOtherView(): Promise<void> {
    const instance = this.#instance;
    await hooks.loadView!(instance.file);
    if (instance.view !== this) return;
    if (!instance.isSuspended) this.read();
    instance.invalidate();
  }

  /** Looking an element up makes an object for it, so that waits until one is needed. */
  get #elements(): Elements {
    return this.#present || this.elements ? (this.elements ??= findNodes(this.#group, this.element)) : [];
  }

  /** Adds the elements that are needed and missing, and returns one of them. None is ever taken away. */
  #makeNodes(): Element | undefined {
    const [instance, group] = [this.#instance, this.#group];
    const needed = neededNodes(instance, group);
    const before = this.#present;
    if (before && needed.every((is, node) => !is || before[node] === '1')) return undefined;
    const isCloned = !before && !this.elements;
    if (isCloned) this.element.append(cloneNodes(instance, group, needed));
    let made: Element | undefined;
    const elements = isCloned ? [] : this.#elements;
    this.#present = needed.map((is, node) => Number(is || !!elements[node])).join('') || '-';
    group.nodes.forEach(([role, , part], node) => {
      if (!needed[node] || elements[node]) return;
      if (!isCloned) {
        made = elements[node] = createNode(instance, group, node);
        insertNode(group, this.element, elements, node);
      }
      if (role !== 'tint') return;
      // Several objects of one group may share a tree, and each has colours of its own.
      const { id } = Object.assign(this.#elements[node]!.firstElementChild!, { id: uniqueFilterId() });
      this.#elements[node]!.addEventListener('animationstart', renewFlood);
      this.tints = { ...this.tints, [tintProperty(part)]: `url(#${id})` };
    });
    return made;
  }

  #writeClasses(made: Element | undefined): boolean {
    const [instance, group, { element }] = [this.#instance, this.#group, this];
    const before = this.#classes;
    const fresh = instance.playback ? admitTransitions(instance) : [];
    if (fresh.length > 0) {
      const atStart = rootClasses(instance, group, instance.fits, fresh);
      // The browser must have seen where a transition starts. Usually that is what it shows, or where it is heading.
      const repeats = fresh.some(({ targets }) => targets.some((part) => part.to === part.from));
      if (made || repeats || atStart.replace(/ _p\d+/g, '') !== before.replace(/ _p\d+/g, '')) {
        element.className = this.#classes = atStart;
        for (const each of [element, made ?? element]) void getComputedStyle(each).opacity;
      }
      for (const running of fresh) {
        this.movingUntil = Math.max(this.movingUntil ?? 0, running.start + lengthOfTransition(running));
      }
    }
    const classes = rootClasses(instance, group, instance.fits);
    if (classes !== this.#classes) element.className = this.#classes = classes;
    return classes !== before;
  }

  #writeStyles(): void {
    const holderClass = dragHolderClass(this.#group);
    const drags = holderClass ? {} : undefined;
    const style = { ...rootStyle(this.#instance, this.#group, drags), ...this.tints, ...this.pinned };
    if (this.styled ?? !isEmpty(style)) (this.styled ??= new StyledElement(this.element)).write(style);
    if (!drags) return;
    // While the holder has no element, nothing that reads a drag has one.
    const holder = !this.dragHolder && !isEmpty(drags) && this.element.querySelector(`:scope>.${holderClass}`);
    if (holder) this.dragHolder = new StyledElement(holder as HTMLElement);
    this.dragHolder?.write(drags);
  }

  /** Returns whether any text or content has changed. */
  #fillNodes(): boolean {
    const instance = this.#instance;
    const hasClasses = instance.classes ?? pageSettings.classes;
    let hasChanged = false;
    this.#group.nodes.forEach(([role, , index], node) => {
      if (this.#present[node] !== '1' || (role !== 'text' && role !== 'content')) return;
      const part = instance.parts[index]!;
      if (role === 'text' && (isHiddenFromReaders(part) || this.elements)) hideFromReaders(part, this.#elements[node]!);
      // Until the elements have been looked up, no text but the default slot has been in this one.
      if (part.model.type === 'TEXT' && part.slot === '' && !this.elements && !hasClasses) return;
      const type = fillers[part.model.type];
      const filler = type && ((this.fillers ??= [])[node] ??= new type(part, this.#elements[node]!));
      hasChanged = !!filler?.fill() || hasChanged;
    });
    return hasChanged;
  }

  /** Keeps a size that `resize` has set since the element was last measured. */
  #pinSize(): void {
    const { width, height, fits } = this.#instance;
    if (fits || isSamePair([width, height], this.size ?? [0, 0])) return;
    this.size = [width, height];
    this.isSizedByHand = true;
    this.pinned = { width: px(width), height: px(height), flex: 'none' };
  }

  /** Looks after what few objects have: overlays, cursors, listeners for the size, and a size set by hand. */
  #followRequests(): void {
    const instance = this.#instance;
    const { parts } = instance;
    if (!this.#isMeasuring) this.#pinSize();
    if (this.overlays ?? parts.some((part) => part.overlays)) {
      (this.overlays ??= new Overlays(instance, this.element)).paint(
        (part) => this.#elements[boxNodeOf(this.#group, part.index)],
      );
    }
    this.#showCursor();
    this.#observe(!!this.pinned || instance.isWatched || !!this.overlays?.needsGeometry);
  }

  #showCursor(): void {
    if (this.input && this.#instance.parts.some((part) => 'cursor' in part)) this.input.showCursor();
  }

  #observe(isWanted: boolean): void {
    if (isWanted === !!this.observed) return;
    if (!isWanted) {
      unobserveSize(...this.observed!);
      this.observed = undefined;
      return;
    }
    const parent = this.element.parentNode as Element | ShadowRoot;
    const frame = this.#instance.fits ? this.element : parent instanceof ShadowRoot ? parent.host : parent;
    let last = this.pinned && layoutSizeOf(frame);
    const follow = (): void => {
      const size = layoutSizeOf(frame);
      if (!size || (last && isSamePair(size, last))) return;
      last = size;
      // A listener may change the layout, which is an error inside an observer's call.
      if (!this.pinned) return onNextFrame(() => this.observed && this.measure());
      this.pinned = undefined;
      this.measure();
    };
    observeSize(...(this.observed = [frame, follow]));
  }

  #steer(): void {
    const { playback, clock, paused } = this.#instance;
    const isHeld = !!playback && (paused || !clock.keepsDisplayPace);
    // A frame time that is set during a transition hands it from the browser to the clock.
    if (isHeld && playback.timer) schedulePlayback(this.#instance);
    const isCutShort = !playback && clock.now < (this.movingUntil ?? 0) - EARLY;
    if (isHeld || isCutShort || this.isSteering) steerAnimations(this.#instance, this.#group, this.element);
    if (isHeld || this.isSteering) this.isSteering = isHeld;
    if (!playback) this.movingUntil &&= 0;
  }
}
