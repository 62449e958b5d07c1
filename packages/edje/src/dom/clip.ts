import type { LivePart } from '../core/live-part.ts';
import type { Rect } from '../util/geometry.ts';
import { liveColor, scaled, times, WHITE, type Tint } from './color.ts';

/** This describes all that a chain of clippers does to a part. The edges are in the group's coordinates. */
export interface Clip extends Tint {
  visible: boolean;
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** This is the nearest IMAGE among the clippers. As in Evas, those beyond it cut by their boxes alone. */
  mask?: LivePart | undefined;
}

const FAR = 1e6;

export const NO_CLIP: Clip = { visible: true, left: -FAR, top: -FAR, right: FAR, bottom: FAR, color: WHITE };

/** Multiplies one more part's colour into the clip `outer`. */
export function withColorOf({ instance, solved }: LivePart, outer: Clip): Clip {
  const live = liveColor(instance, solved);
  return {
    ...outer,
    color: times(solved.color, outer.color),
    live: live ? scaled(live, outer.color) : outer.live && scaled(outer.live, solved.color),
  };
}

/** Works out what `clipper` and its own clippers do. `known` gathers the answers for one paint, by part index. */
export function clipOf(clipper: LivePart | undefined, known: (Clip | undefined)[]): Clip {
  if (!clipper) return NO_CLIP;
  const chain: LivePart[] = [];
  for (; clipper && !known[clipper.index]; clipper = clipper.instance.parts[clipper.solved.clipTo]) {
    // A clipper is marked at once, since clippers may clip one another in a circle.
    known[clipper.index] = NO_CLIP;
    chain.push(clipper);
  }
  let clip = clipper ? known[clipper.index]! : NO_CLIP;
  for (const part of chain.reverse()) {
    const { visible, map } = part.solved;
    const { x, y, width, height } = part.solved.line ?? part.solved;
    const xs = map?.corners.map((corner) => corner.x) ?? [x, x + Math.max(0, width)];
    const ys = map?.corners.map((corner) => corner.y) ?? [y, y + Math.max(0, height)];
    clip = known[part.index] = withColorOf(part, clip);
    clip.left = Math.max(clip.left, Math.min(...xs));
    clip.top = Math.max(clip.top, Math.min(...ys));
    clip.right = Math.min(clip.right, Math.max(...xs));
    clip.bottom = Math.min(clip.bottom, Math.max(...ys));
    clip.visible &&= visible && !map?.culled && clip.left < clip.right && clip.top < clip.bottom;
    if (part.model.type === 'IMAGE') clip.mask = part;
  }
  return clip;
}

/**
 * This is how far shadows, glyphs and contents are taken to reach outside their box. A clip that is further off costs
 * nothing.
 */
const REACH = 256;

/**
 * Gives the CSS `clip` for an element at `box`. That property leaves `clip-path` to the theme, and may lie outside the
 * box.
 */
export function cssClip(clip: Clip, { x, y, width, height }: Rect, reach = REACH): string | undefined {
  const [left, top, right, bottom] = [clip.left - x, clip.top - y, clip.right - x, clip.bottom - y];
  if (Math.min(-left, -top, right - width, bottom - height) > reach) return undefined;
  return `rect(${top}px,${right}px,${bottom}px,${left}px)`;
}
