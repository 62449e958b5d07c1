import type { Color, Description, Pair } from '@elementary-dom/model';
import { findColorClass } from '../core/classes.ts';
import { hooks } from '../core/hooks.ts';
import type { Pass } from '../core/layout.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Solved } from '../core/solved.ts';
import { toInt } from '../util/numbers.ts';
import { fitAspect } from './aspect.ts';
import { clampPlacement, snapToStep, startPlacement } from './bounds.ts';
import { applyDrag } from './drag.ts';
import { place } from './place.ts';

function multiply(color: Color, by: Color): Color {
  if ((color[0] & color[1] & color[2] & color[3]) === 255) return by;
  return color.map((channel, index) => ((by[index]! + 1) * channel) >> 8) as Color;
}

/** Cutting both the start and the length to whole pixels can lose one at the far edge. This gives it back. */
export function restoreLostPixel(solved: Solved): void {
  const { exactStart, exactLength } = solved;
  solved.width += Math.sign(toInt(Math.abs(exactStart[0]) + exactLength[0]) - Math.abs(solved.x) - solved.width);
  solved.height += Math.sign(toInt(Math.abs(exactStart[1]) + exactLength[1]) - Math.abs(solved.y) - solved.height);
}

/** Puts each edge on the nearest pixel, as a browser does. */
function snapEdges(solved: Solved): void {
  const [[x, y], [width, height]] = [solved.exactStart, solved.exactLength];
  [solved.x, solved.y] = [toInt(Math.round(x)), toInt(Math.round(y))];
  solved.width = toInt(Math.round(x + width)) - solved.x;
  solved.height = toInt(Math.round(y + height)) - solved.y;
}

/** Gives where a part would be in one state, from where the pass has the parts that it depends on. */
export function solveState(pass: Pass, part: LivePart, state: Description): Solved {
  const { instance, behavior, model } = part;
  const placement = startPlacement(pass, part, state);
  behavior?.bound?.(pass, part, state, placement);
  place(pass, part, state, placement);
  const preference = fitAspect(placement);
  snapToStep(placement, state);
  behavior?.measure?.(pass, part, state, placement);
  const { start, length } = placement;
  const offered: Pair = [toInt(length[0]), toInt(length[1])];
  clampPlacement(placement, preference);
  if (part.drag) applyDrag(pass, part, part.drag, placement);

  const tint = pass.measuring ? undefined : findColorClass(instance, state.colorClass);
  const hasText = model.type.startsWith('TEXT');
  const solved: Solved = {
    x: toInt(start[0]),
    y: toInt(start[1]),
    width: toInt(length[0]),
    height: toInt(length[1]),
    description: state,
    exactStart: start,
    exactLength: length,
    offered,
    visible: state.visible,
    noRender: state.noRender ?? model.noRender,
    clipTo: state.clipTo < 0 ? model.clipTo : state.clipTo,
    color: tint ? multiply(state.color, tint.color) : state.color,
    color2: tint && hasText ? multiply(state.color2, tint.color2) : state.color2,
    color3: tint && hasText ? multiply(state.color3, tint.color3) : state.color3,
    fontSize: 0,
    textAlign: state.text.align,
  };
  if (!pass.measuring) (instance.plan.fontSize ? snapEdges : restoreLostPixel)(solved);
  behavior?.describe?.(pass, part, solved);
  if (part.state.map.on) hooks.map?.describe(pass, part, solved);
  return solved;
}
