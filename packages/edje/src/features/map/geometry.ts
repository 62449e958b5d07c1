import type { Color, Pair } from '@elementary-dom/model';
import type { MapInputs, Vector } from '../../core/solved.ts';
import type { Point, Rect } from '../../util/geometry.ts';
import { mixInt, toInt } from '../../util/numbers.ts';

const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

const cross = ([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector => [
  ay * bz - az * by,
  az * bx - ax * bz,
  ax * by - ay * bx,
];

function turn(a: number, b: number, degrees: number): Pair {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [a * cos - b * sin, a * sin + b * cos];
}

/** Gives a box's corners in space, clockwise from the top left: zoomed, then turned around z, y and x. */
export function placeCorners(box: Rect, { zoom, zoomCenter, rotation, rotationCenter }: MapInputs): Vector[] {
  return [0, 1, 2, 3].map((corner): Vector => {
    const flat: Pair = [box.x + (corner % 3 ? box.width : 0), box.y + (corner > 1 ? box.height : 0)];
    const zoomed = (axis: 0 | 1): number =>
      (flat[axis] - zoomCenter[axis]) * zoom[axis] + zoomCenter[axis] - rotationCenter[axis];
    const [spunX, spunY] = turn(zoomed(0), zoomed(1), rotation[2]);
    const [x, swungZ] = turn(spunX, 0, rotation[1]);
    const [z, y] = turn(swungZ, spunY, rotation[0]);
    return [x + rotationCenter[0], y + rotationCenter[1], z];
  });
}

/** Gives each corner's own colour, under the light that falls on it. */
export function shadeCorners(corners: Vector[], { colors, light }: MapInputs): Color[] {
  return corners.map((corner, at) => {
    const color = colors.slice(at * 4, at * 4 + 4) as Color;
    if (!light) return color;
    const normal = cross(minus(corners.at(at - 1)!, corner), minus(corners[(at + 1) % 4]!, corner));
    const ray = minus(light.slice(0, 3) as Vector, corner);
    const brightness = Math.max(0, dot(normal, ray) / (Math.hypot(...normal) * Math.hypot(...ray)) || 0);
    const lit = (channel: number): number =>
      toInt((color[channel]! * mixInt(light[7 + channel]!, light[3 + channel]!, brightness) * color[3]) / 255 ** 2);
    return [lit(0), lit(1), lit(2), color[3]];
  });
}

export function project([x, y, z]: Vector, perspective: MapInputs['perspective']): Point {
  const [eyeX, eyeY, plane, focal] = perspective ?? [0, 0, 0, 0];
  const distance = z - plane + focal;
  const shrink = focal > 0 && distance > 0 ? focal / distance : 1;
  return { x: eyeX + (x - eyeX) * shrink, y: eyeY + (y - eyeY) * shrink };
}

const onPlane = ({ x, y }: Point): Vector => [x, y, 1];

/** Gives twice the area of a triangle. It is positive when the corners run clockwise. */
const area = (a: Point, b: Point, c: Point): number => dot(cross(onPlane(a), onPlane(b)), onPlane(c));

export const facesViewer = (corners: Point[]): boolean =>
  corners.reduce(
    (turns, a, at) => turns + Math.sign(toInt(area(a, corners[(at + 1) % 4]!, corners[(at + 2) % 4]!))),
    0,
  ) > 0;

/** Gives where a point lies in a projected box, as shares of its width and height. */
export function unproject(corners: Point[], point: Point): Pair {
  const [topLeft, topRight, bottomRight, bottomLeft] = corners as [Point, Point, Point, Point];
  // Ratios of areas, taken against the fourth corner's, are the same before and after any projection.
  const weight = (a: Point, b: Point): number => area(a, b, point) / area(a, b, bottomRight);
  const [across, down, origin] = [weight(topLeft, bottomLeft), weight(topLeft, topRight), weight(topRight, bottomLeft)];
  const total = across + down - origin;
  return [across / total, down / total];
}
