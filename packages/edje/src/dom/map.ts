import type { Color } from '@elementary-dom/model';
import type { LivePart } from '../core/live-part.ts';
import type { Plan } from '../core/plan.ts';
import type { Point, Rect, Solved } from '../core/solved.ts';
import { Box, placedAt, px, type Style } from './box.ts';
import { cssClip, type Clip } from './clip.ts';
import { scaled, times, WHITE } from './color.ts';
import { cornerColors, isUniform } from './corner-colors.ts';
import { paintHooks } from './painters.ts';
import type { PartView } from './part-view.ts';

/** The CSS transform that takes a part's box, in the group's coordinates, to its four corners. */
function projection(solved: Solved): string {
  const { x, y, width, height } = solved.line ?? solved;
  const [a, b, c, d] = solved.map!.corners as [Point, Point, Point, Point];
  const skew = { x: a.x - b.x + c.x - d.x, y: a.y - b.y + c.y - d.y };
  const cross = (p: Point, q: Point): number => p.x * q.y - p.y * q.x;
  const [right, bottom] = [b, d].map((corner) => ({ x: corner.x - c.x, y: corner.y - c.y })) as [Point, Point];
  const area = cross(right, bottom);
  if (!area || width <= 0 || height <= 0) return 'scale(0)';
  // How much further off the top right and bottom left corners are than the top left.
  const [u, v] = [cross(skew, bottom) / area, cross(right, skew) / area];
  const across = [b.x * (u + 1) - a.x, b.y * (u + 1) - a.y, 0, u].map((value) => value / width);
  const down = [d.x * (v + 1) - a.x, d.y * (v + 1) - a.y, 0, v].map((value) => value / height);
  const isFlat = Math.abs(u) + Math.abs(v) < 1e-6;
  const matrix = isFlat
    ? `matrix(${across.slice(0, 2)},${down.slice(0, 2)},${a.x},${a.y})`
    : `matrix3d(${across},${down},0,0,1,0,${a.x},${a.y},0,1)`;
  return `${matrix} translate(${px(-x)},${px(-y)})`;
}

const parentLists = new WeakMap<Plan, (number | undefined)[]>();

/** For each part, the one that it is nested in. */
function parentsOf(plan: Plan): (number | undefined)[] {
  let parents = parentLists.get(plan);
  if (!parents) {
    const open: { index: number; left: number }[] = [];
    parents = plan.group.parts.map(({ nestedChildren }, index) => {
      while (open.at(-1)?.left === 0) open.pop();
      const parent = open.at(-1);
      if (parent) parent.left--;
      open.push({ index, left: nestedChildren });
      return parent?.index;
    });
    parentLists.set(plan, parents);
  }
  return parents;
}

/** The maps of the parts that this one is nested in, outermost first. */
function outerProjections({ instance: { plan, parts }, index }: LivePart): string {
  const parents = parentsOf(plan);
  let transform = '';
  for (let at = parents[index]; at !== undefined; at = parents[at]) {
    const { solved } = parts[at]!;
    if (solved.map) transform = `${solved.map.culled ? 'scale(0)' : projection(solved)} ${transform}`;
  }
  return transform;
}

/** Clippers and masks cut a part after its map, so they go on an element around it. Returns that element's box. */
function paintFrame(view: PartView, clip: Clip, outer: string): Rect {
  const { left, top, right, bottom, masks } = clip;
  // A mask shows nothing outside its element.
  const area = masks.length
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : { x: 0, y: 0, width: 0, height: 0 };
  const style: Style = { ...placedAt(area.x, area.y), width: px(area.width), height: px(area.height) };
  style.transform = outer + style.transform;
  style['transform-origin'] = '0 0';
  style.clip = cssClip(clip, area, 1e5);
  if (masks.length) paintHooks.mask?.(masks, area, style);
  if (!view.frame) {
    view.frame = new Box();
    view.box.element.replaceWith(view.frame.element);
    view.frame.element.append(view.box.element);
  }
  view.frame.write(style);
  return area;
}

/** Maps a part's element. Returns what is left of its clip for the painter to apply. */
export function paintMap(part: LivePart, view: PartView, style: Style, clip: Clip): Clip {
  const { solved, state, model } = part;
  const outer = outerProjections(part);
  // The frame is there from the start: moving an element into it later would cost a guest its focus.
  if (!solved.map && !outer && !view.frame && !model.descriptions.some(({ map }) => map.on)) return clip;
  const { x, y } = paintFrame(view, clip, outer);
  style.clip = undefined;
  style.transform = `translate(${px(-x)},${px(-y)}) ${solved.map ? projection(solved) : ''} ${style.transform}`;
  style['transform-origin'] = '0 0';
  if (solved.map && !state.map.smooth) style['image-rendering'] = 'pixelated';

  const colors = solved.map?.colors ?? [WHITE];
  const rest = { ...clip, masks: [] };
  if (!isUniform(colors) && model.type === 'IMAGE') return { ...rest, corners: colors };
  if (!isUniform(colors) && model.type === 'RECT') {
    // Twice the size, so that the centres of the four pixels lie on the corners.
    const layer = (pick: (color: Color) => Color): string =>
      `url(${cornerColors(colors.map(pick)).toDataURL()}) 50%/200% 200%`;
    style.background = layer((color) => color.with(3, 255) as Color);
    style['background-blend-mode'] = 'multiply';
    style.mask = layer((color) => color);
    return rest;
  }
  const mean = WHITE.map(
    (_, channel) => colors.reduce((sum, color) => sum + color[channel]!, 0) / colors.length,
  ) as Color;
  return { ...rest, color: times(clip.color, mean), live: clip.live && scaled(clip.live, mean) };
}
