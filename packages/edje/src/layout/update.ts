// This file keeps an instance's layout and minimum size up to date. It alone stores what the solver returns.
import type { Pair } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import type { Layout, LayoutRequest } from '../core/layout.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Solved } from '../core/solved.ts';
import { withoutOldBlends } from './blend.ts';
import { reportLimits } from './limits.ts';
import { searchMinSize } from './min-size.ts';
import { sharedResult } from './sharing.ts';
import { solveLayout, solvePartByPart } from './solve.ts';

function requestFor(instance: Instance): LayoutRequest {
  const { width, height, layout: previous, isLayoutShared } = instance;
  // Only in a group that shares its layouts does a part depend on no more than its states and its anchors.
  return { instance, width, height, measuring: false, previous, hasOnlyMoved: instance.hasOnlyMoved && isLayoutShared };
}

function store(instance: Instance, layout: Layout, isShared: boolean): void {
  instance.layout = layout;
  instance.isLayoutShared = isShared;
  for (const part of instance.parts) part.solved = layout.parts[part.index]!;
}

/** Brings every part's `solved` up to date, in this instance and in those inside it. */
export function solve(instance: Instance): void {
  instance.view?.measure?.();
  if (instance.playback?.timer) instance.playback.catchUp();
  if (!instance.dirty) return;
  instance.dirty = false;
  const compute = (): Layout => solveLayout(requestFor(instance));
  const shared = sharedResult(instance, `${instance.width} ${instance.height}`, compute);
  store(instance, shared ?? compute(), !!shared);
  // A group that shares its layouts has no inner groups and no limits to follow them.
  for (const part of shared ? [] : instance.parts) {
    part.behavior?.layoutChanged?.(part);
    reportLimits(part);
  }
  instance.hasOnlyMoved = !instance.dirty;
}

/** Gives a part's result, up to date. The root is solved first, because it decides the size of the groups inside it. */
export function solved(part: LivePart): Solved {
  solve(part.instance.root);
  if (part.instance.owner) solve(part.instance);
  return part.solved;
}

/**
 * Gives a function that tells where each target of a CURRENT transition starts. As in EFL, only that target is solved
 * again, and the next targets see its new place. Every other part is taken where it was last put, even if that was before
 * a resize or in search of the minimum size. A fitted element is measured all the time, so it cannot go by that.
 */
export function startSnapshots(instance: Instance): (part: LivePart) => Solved {
  if (instance.root.fits) return (part) => withoutOldBlends(solved(part));
  if (!instance.layout) [instance.root, instance].forEach(solve);
  instance.outdate();
  const [layout, solveAgain] = solvePartByPart(requestFor(instance));
  store(instance, layout, false);
  return (part) => withoutOldBlends(solveAgain(part));
}

/** Gives the minimum size that is no smaller than `least`. As in EFL, the parts stay where the last trial put them. */
export function restrictedMinSize(instance: Instance, least: Pair): Pair {
  const natural = instance.view?.measure?.(least[0]);
  return withRoomFor(natural, search(instance, least));
}

function search(instance: Instance, least: Pair): Pair {
  instance.outdate();
  return searchMinSize(instance, least, (trial) => {
    store(instance, trial, false);
    // EFL sends these for each trial too. An element that is measured after every change would go round in circles.
    if (!instance.root.fits) for (const part of instance.parts) reportLimits(part);
  });
}

/** Gives the minimum size for the parts as they are at this moment of their transitions. */
export function minSize(instance: Instance): Pair {
  if (instance.moved) instance.minSize = undefined;
  return naturalSize(instance);
}

/** Gives the minimum size without following a transition frame by frame. It is cheap enough to ask at every paint. */
export function naturalSize(instance: Instance): Pair {
  const natural = instance.view?.measure?.(0);
  if (!instance.minSize) {
    instance.moved = false;
    const find = (): Pair => search(instance, [0, 0]);
    instance.minSize = sharedResult(instance, `min ${instance.root.fits}`, find) ?? find();
  }
  return withRoomFor(natural, instance.minSize);
}

/** The solver is given whole pixels, so its minimum can be a fraction short of the browser's, and text would wrap there. */
const withRoomFor = (naturalWidth = 0, [width, height]: Pair): Pair =>
  naturalWidth > width + 0.01 && naturalWidth < width + 2 ? [Math.ceil(naturalWidth), height] : [width, height];
