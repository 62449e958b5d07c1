import type { Color } from '@elementary-dom/model';
import type { LivePart } from '../../core/live-part.ts';
import type { Solved } from '../../core/solved.ts';
import { cssClip, type Clip } from '../../dom/clip.ts';
import { cssColor, scaled, times } from '../../dom/color.ts';
import { MultiplyFilter } from '../../dom/multiply-filter.ts';
import { ancestorsOf } from '../../dom/nesting.ts';
import { paintHooks } from '../../dom/painters.ts';
import type { PartView } from '../../dom/part-view.ts';
import { placedAt, px, StyledElement, type Style } from '../../dom/styled-element.ts';
import type { Point, Rect } from '../../util/geometry.ts';
import { createCanvas, urlOf } from '../image/canvas.ts';

/** Gives the CSS transform that takes a part's box, in the group's coordinates, to its four corners. */
function projection(solved: Solved): string {
  const { x, y, width, height } = solved.line ?? solved;
  const [a, b, c, d] = solved.map!.corners as [Point, Point, Point, Point];
  const skew = { x: a.x - b.x + c.x - d.x, y: a.y - b.y + c.y - d.y };
  const cross = (p: Point, q: Point): number => p.x * q.y - p.y * q.x;
  const [right, bottom] = [b, d].map((corner) => ({ x: corner.x - c.x, y: corner.y - c.y })) as [Point, Point];
  const area = cross(right, bottom);
  if (!area || width <= 0 || height <= 0) return 'scale(0)';
  // These tell how much further off the top right and bottom left corners are than the top left.
  const [u, v] = [cross(skew, bottom) / area, cross(right, skew) / area];
  const across = [b.x * (u + 1) - a.x, b.y * (u + 1) - a.y, 0, u].map((value) => value / width);
  const down = [d.x * (v + 1) - a.x, d.y * (v + 1) - a.y, 0, v].map((value) => value / height);
  const isFlat = Math.abs(u) + Math.abs(v) < 1e-6;
  const matrix = isFlat
    ? `matrix(${across.slice(0, 2)},${down.slice(0, 2)},${a.x},${a.y})`
    : `matrix3d(${across},${down},0,0,1,0,${a.x},${a.y},0,1)`;
  return `${matrix} translate(${px(-x)},${px(-y)})`;
}

/** Gives the CSS transforms of the mapped parts that this one is nested in. */
function outerProjections({ instance: { plan, parts }, index }: LivePart): string {
  const mapped = ancestorsOf(plan, index)
    .map((at) => parts[at]!.solved)
    .filter(({ map }) => map);
  return mapped.map((solved) => (solved.map!.culled ? 'scale(0)' : projection(solved))).join(' ');
}

/** Corner colours that differ by no more than this are drawn as one. */
const COLOR_SLACK = 2;

const shadings = new WeakMap<PartView, { filter: MultiplyFilter; key?: string }>();

/**
 * Gives a filter that shades an element from corner to corner. It is four pixels, stretched so that their centres lie
 * on the corners.
 */
function shadingOf(view: PartView, colors: Color[]): string {
  let shading = shadings.get(view);
  if (!shading) {
    const place = { x: -0.5, y: -0.5, width: 2, height: 2, preserveAspectRatio: 'none' };
    shadings.set(view, (shading = { filter: new MultiplyFilter(view.frame!.element, 'feImage', place) }));
  }
  if (shading.key !== `${colors}`) {
    const context = createCanvas(2, 2);
    colors.forEach((color, corner) => {
      context.fillStyle = cssColor(color);
      context.fillRect(corner % 3 ? 1 : 0, corner >> 1, 1, 1);
    });
    shading.key = `${colors}`;
    shading.filter.factor.setAttribute('href', urlOf(context));
  }
  return shading.filter.url;
}

/** Clippers and masks cut a part after its map, so they go on an element around it. Returns that element's box. */
function paintFrame(view: PartView, clip: Clip, outer: string): Rect {
  const { left, top, right, bottom, mask } = clip;
  // A mask shows nothing outside its element.
  const area = mask
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : { x: 0, y: 0, width: 0, height: 0 };
  const style: Style = { ...placedAt(area.x, area.y), width: px(area.width), height: px(area.height) };
  style.transform = outer + style.transform;
  style['transform-origin'] = '0 0';
  style.clip = cssClip(clip, area, 1e5);
  if (mask) paintHooks.mask?.(mask, area, style);
  if (!view.frame) {
    view.frame = new StyledElement();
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
  // The frame is there from the start: moving an element into it later would cost a content its focus.
  if (!solved.map && !outer && !view.frame && !model.descriptions.some(({ map }) => map.on)) return clip;
  const { x, y } = paintFrame(view, clip, outer);
  style.clip = undefined;
  style.transform = `translate(${px(-x)},${px(-y)}) ${solved.map ? projection(solved) : ''} ${style.transform}`;
  style['transform-origin'] = '0 0';
  if (solved.map && !state.map.smooth) style['image-rendering'] = 'pixelated';

  const rest = { ...clip, mask: undefined };
  if (!solved.map) return rest;
  const { colors } = solved.map;
  const first = colors[0]!;
  if (colors.every((color) => color.every((channel, index) => Math.abs(channel - first[index]!) <= COLOR_SLACK))) {
    return { ...rest, color: times(clip.color, first), live: clip.live && scaled(clip.live, first) };
  }
  style.filter = shadingOf(view, colors);
  return rest;
}
