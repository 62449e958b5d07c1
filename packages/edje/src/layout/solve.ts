// The solver takes a request and returns a layout. layout/update.ts decides when to ask it, and keeps what it returns.
import { MAX_DEPENDENCY_CHAIN, type Description } from '@elementary-dom/model';
import { hooks } from '../core/hooks.ts';
import type { Layout, LayoutRequest, Pass } from '../core/layout.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Solved } from '../core/solved.ts';
import { warn } from '../util/report.ts';
import { blend } from './blend.ts';
import { solveState } from './solve-state.ts';

// Parts depend on one another axis by axis: A may take its x from B while B takes its y from A.
const X = 1;
const Y = 2;

/** This is a pass with its record of progress. Each number is a part's mask of `X` and `Y`. */
interface Traversal extends Pass {
  readonly solvedAxes: number[];
  readonly busyAxes: number[];
  /** These parts are waiting for the one that is being solved. */
  readonly chain: LivePart[];
}

function startPass({ instance, width, height, measuring, previous, hasOnlyMoved }: LayoutRequest): Traversal {
  return {
    instance,
    width,
    height,
    measuring,
    previous,
    hasOnlyMoved,
    parts: previous?.parts.slice() ?? Array<Solved>(instance.parts.length),
    histories: previous?.histories.slice() ?? [],
    solvedAxes: instance.parts.map(() => 0),
    busyAxes: instance.parts.map(() => 0),
    chain: [],
  };
}

function solveAnchors(pass: Traversal, part: LivePart, state: Description, axes: number): void {
  const { rel1, rel2 } = state;
  if (axes & X) {
    solvePart(pass, rel1.to[0], X);
    solvePart(pass, rel2.to[0], X);
  }
  if (axes & Y) {
    solvePart(pass, rel1.to[1], Y);
    solvePart(pass, rel2.to[1], Y);
  }
  solvePart(pass, state.clipTo, axes);
  if (!state.map.on) return;
  for (const index of hooks.map?.needs(state) ?? []) if (index !== part.index) solvePart(pass, index, axes);
}

function reportCycle({ chain, busyAxes }: Traversal, part: LivePart): void {
  const names = [...chain.slice(chain.indexOf(part)), part].map(({ model }) => model.name).join(' → ');
  const fault = busyAxes[part.index]
    ? `a circular dependency: ${names}`
    : `a chain of over ${MAX_DEPENDENCY_CHAIN} dependent parts`;
  warn('dependency', `Group "${part.instance.plan.name}" has ${fault}.`);
}

/** Tells whether the parts that a state is placed from are as they were in the previous layout. */
function hasSameAnchors({ parts, previous }: Pass, { rel1, rel2 }: Description): boolean {
  const isSame = (index: number): boolean => index < 0 || parts[index] === previous!.parts[index];
  return isSame(rel1.to[0]) && isSame(rel1.to[1]) && isSame(rel2.to[0]) && isSame(rel2.to[1]);
}

/** Solves one end of a part's transition. While things only move, the last result stands unless an anchor has moved. */
function solveEnd(pass: Pass, part: LivePart, state: Description, end: 'from' | 'to'): Solved {
  if (!pass.hasOnlyMoved || part.drag || !hasSameAnchors(pass, state)) return solveState(pass, part, state);
  const earlier = pass.previous!.parts[part.index]!;
  return earlier.blend?.[end] ?? earlier;
}

/** Solves a part from where the pass has the others at present. */
function solveAlone(pass: Pass, part: LivePart): Solved {
  const { from, to, midway } = part;
  // An element takes the size that its group is heading for, and does not follow the way there.
  if (!to || (pass.measuring && pass.instance.root.fits)) return solveEnd(pass, part, to ?? from, 'to');
  const start = midway
    ? blend(pass, part, solveState(pass, part, midway.from), solveState(pass, part, midway.to), midway.position)
    : part.snapshot;
  return blend(pass, part, start ?? solveEnd(pass, part, from, 'from'), solveEnd(pass, part, to, 'to'));
}

function solvePart(pass: Traversal, index: number, axes: number): void {
  if (index < 0) return;
  const { solvedAxes, busyAxes, chain } = pass;
  const part = pass.instance.parts[index];
  if (!part || (solvedAxes[index]! & axes) === axes) return;
  if (busyAxes[index]! & axes || chain.length > MAX_DEPENDENCY_CHAIN) return reportCycle(pass, part);
  busyAxes[index]! |= axes;
  chain.push(part);
  solveAnchors(pass, part, part.from, axes);
  if (part.to) solveAnchors(pass, part, part.to, axes);
  if (part.drag) solvePart(pass, part.model.dragable.confine, axes);
  chain.pop();
  pass.parts[index] = solveAlone(pass, part);
  solvedAxes[index]! |= axes;
  busyAxes[index] = 0;
}

/** Gives every part its box. Unless the request is only measuring, it also lays out what is inside the boxes. */
export function solveLayout(request: LayoutRequest): Layout {
  const pass = startPass(request);
  const { instance, parts, histories, solvedAxes, previous } = pass;
  for (const { index } of instance.parts) solvePart(pass, index, ~solvedAxes[index]! & (X | Y));
  for (const part of pass.measuring ? [] : instance.parts) {
    const solved = parts[part.index]!;
    // A result that is kept from the previous layout was finished there.
    if (solved === previous?.parts[part.index]) continue;
    part.behavior?.finish?.(pass, part, solved);
    if (part.state.map.on) hooks.map?.finish(pass, part, solved);
  }
  return { parts, histories };
}

/** Starts from the previous layout, and gives a function that solves one part again and leaves the others as they are. */
export function solvePartByPart(request: LayoutRequest): [layout: Layout, solveAgain: (part: LivePart) => Solved] {
  const pass = startPass(request);
  const { parts, histories } = pass;
  return [{ parts, histories }, (part) => (parts[part.index] = solveAlone(pass, part))];
}
