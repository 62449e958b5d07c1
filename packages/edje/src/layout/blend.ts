import type { Color, Pair } from '@elementary-dom/model';
import { hooks } from '../core/hooks.ts';
import type { Pass } from '../core/layout.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Solved } from '../core/solved.ts';
import { clamp, mix, mixInt } from '../util/numbers.ts';
import { restoreLostPixel } from './solve-state.ts';

// These two run for every part in every frame, where `mixEach` would be a fifth of the solver's time.
const mixPair = (from: Pair, to: Pair, at: number): Pair =>
  from[0] === to[0] && from[1] === to[1] ? from : [mix(from[0], to[0], at), mix(from[1], to[1], at)];

function mixColor(from: Color, to: Color, at: number): Color {
  if (from === to) return from;
  const channel = (index: number): number => mixInt(from[index]!, to[index]!, at);
  return [channel(0), channel(1), channel(2), channel(3)];
}

/** What is on at either end is on all the way between. */
const isOnBetween = (from: boolean, to: boolean, position: number): boolean =>
  position === 0 ? from : position === 1 ? to : from || to;

/** Gives where a part is when it has come `position` of the way between two results. */
export function blend(pass: Pass, part: LivePart, from: Solved, to: Solved, position = part.position): Solved {
  // Geometry may overshoot; colours have nowhere to go.
  const within = clamp(position, 0, 1);
  const solved: Solved = {
    x: mixInt(from.x, to.x, position),
    y: mixInt(from.y, to.y, position),
    width: mixInt(from.width, to.width, position),
    height: mixInt(from.height, to.height, position),
    description: part.state,
    exactStart: mixPair(from.exactStart, to.exactStart, position),
    exactLength: mixPair(from.exactLength, to.exactLength, position),
    offered: [mixInt(from.offered[0], to.offered[0], position), mixInt(from.offered[1], to.offered[1], position)],
    visible: isOnBetween(from.visible, to.visible, position),
    noRender: !isOnBetween(!from.noRender, !to.noRender, position),
    clipTo: position === 1 || (position !== 0 && from.description.clipTo < 0) ? to.clipTo : from.clipTo,
    color: mixColor(from.color, to.color, within),
    color2: mixColor(from.color2, to.color2, within),
    color3: mixColor(from.color3, to.color3, within),
    fontSize: mixInt(from.fontSize, to.fontSize, position),
    textAlign: mixPair(from.textAlign, to.textAlign, position),
    blend: { from, to, position },
  };
  if (!pass.measuring) restoreLostPixel(solved);
  part.behavior?.blend?.(solved, from, to, position);
  if (part.state.map.on) hooks.map?.blend(solved, from, to, position);
  return solved;
}

/** Keeps a result as the start of a CURRENT transition. Older blends are let go, or each would hold all before it. */
export function withoutOldBlends(solved: Solved): Solved {
  const earlier = solved.blend?.from.blend;
  if (!earlier) return solved;
  return { ...solved, blend: { ...solved.blend!, from: earlier.position < 0.5 ? earlier.from : earlier.to } };
}
