import { MAX_DEPENDENCY_CHAIN, type Description } from '@elementary-dom/model';
import { hooks } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { warn } from '../core/report.ts';
import type { SharedLayout, Solved } from '../core/solved.ts';
import { blend } from './blend.ts';
import { reportLimits } from './limits.ts';
import { memoized } from './memo.ts';
import { solveState } from './solve-state.ts';

// Parts depend on one another axis by axis: A may take its x from B while B takes its y from A.
const X = 1;
const Y = 2;

/** The parts that are waiting for the one being solved. */
const chain: LivePart[] = [];

function solveAnchors(part: LivePart, state: Description, axes: number): void {
  const { parts } = part.instance;
  const { rel1, rel2 } = state;
  if (axes & X) {
    solvePart(parts[rel1.to[0]], X);
    solvePart(parts[rel2.to[0]], X);
  }
  if (axes & Y) {
    solvePart(parts[rel1.to[1]], Y);
    solvePart(parts[rel2.to[1]], Y);
  }
  solvePart(parts[state.clipTo], axes);
  if (!state.map.on) return;
  for (const index of hooks.map?.needs?.(part, state) ?? []) if (index !== part.index) solvePart(parts[index], axes);
}

function reportCycle(part: LivePart): void {
  const names = [...chain.slice(chain.indexOf(part)), part].map(({ model }) => model.name).join(' → ');
  const fault = part.busyAxes
    ? `a circular dependency: ${names}`
    : `a chain of over ${MAX_DEPENDENCY_CHAIN} dependent parts`;
  warn('dependency', `Group "${part.instance.plan.name}" has ${fault}.`);
}

/** Whether the parts that a state is placed from are as they were in an earlier layout. */
function hasSameAnchors(
  { parts }: Instance,
  { rel1: { to: a }, rel2: { to: b } }: Description,
  earlier: Solved[],
): boolean {
  const isSame = (index: number): boolean => index < 0 || parts[index]?.solved === earlier[index];
  return isSame(a[0]) && isSame(a[1]) && isSame(b[0]) && isSame(b[1]);
}

/** Where a part is in one of its states. While things only move, its last result stands unless its anchors are among them. */
function solveEnd(part: LivePart, state: Description, end: 'from' | 'to'): Solved {
  const { instance } = part;
  const earlier = instance.hasOnlyMoved && !instance.measuring && !part.drag && instance.sharedLayout?.parts;
  if (!earlier || !hasSameAnchors(instance, state, earlier)) return solveState(part, state);
  return earlier[part.index]!.blend?.[end] ?? earlier[part.index]!;
}

/** Where a part is, given where the others were last put. */
function solveAlone(part: LivePart): Solved {
  const { instance, from, to } = part;
  // An element takes the size that its group is heading for, and does not follow the way there.
  if (!to || (instance.measuring && instance.root.fits)) return solveEnd(part, to ?? from, 'to');
  return blend(part, part.snapshot ?? solveEnd(part, from, 'from'), solveEnd(part, to, 'to'));
}

function solvePart(part: LivePart | undefined, axes: number): void {
  if (!part || (part.solvedAxes & axes) === axes) return;
  if (part.busyAxes & axes || chain.length > MAX_DEPENDENCY_CHAIN) return reportCycle(part);
  const { instance, from, to } = part;
  part.busyAxes |= axes;
  chain.push(part);
  try {
    solveAnchors(part, from, axes);
    if (to) solveAnchors(part, to, axes);
    if (part.drag) solvePart(instance.parts[part.model.dragable.confine], axes);
  } finally {
    chain.pop();
  }
  part.solved = solveAlone(part);
  part.solvedAxes |= axes;
  part.busyAxes = 0;
}

/** Gives every part its box at the instance's present size, with no regard to what is inside the boxes. */
export function solveBoxes({ parts }: Instance): void {
  for (const part of parts) part.solvedAxes = part.busyAxes = 0;
  for (const part of parts) solvePart(part, ~part.solvedAxes & (X | Y));
}

function solveAfresh(instance: Instance): SharedLayout {
  solveBoxes(instance);
  for (const part of instance.parts) {
    part.kind?.finish?.(part, part.solved);
    if (part.state.map.on) hooks.map?.finish?.(part, part.solved);
    reportLimits(part);
  }
  return { parts: instance.parts.map((part) => part.solved), drawing: undefined };
}

/** Brings every part's `solved` up to date, in this instance and those inside it. */
export function solve(instance: Instance): void {
  if (!instance.dirty || instance.measuring) return;
  instance.dirty = false;
  const layout = memoized(instance, `${instance.width} ${instance.height}`, () => solveAfresh(instance));
  instance.sharedLayout = layout;
  if (layout) for (const part of instance.parts) part.solved = layout.parts[part.index]!;
  else solveAfresh(instance);
  instance.hasOnlyMoved = !instance.dirty;
}

/** As `solve`, for a part that is read from outside: its group's size may depend on the groups around it. */
export function solved(part: LivePart): Solved {
  solve(part.instance.root);
  solve(part.instance);
  return part.solved;
}

/**
 * Where a CURRENT transition starts. As in EFL, the parts around it are taken where they were last put, even if that was
 * before a resize or in search of the minimum size. A fitted element is measured all the time, so it cannot go by that.
 */
export const solvedForNow = (part: LivePart): Solved =>
  part.solved && !part.instance.root.fits ? solveAlone(part) : solved(part);
