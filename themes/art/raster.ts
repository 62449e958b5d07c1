import { PNG } from 'pngjs';

/** Something that varies over a picture. Points are in CSS pixels from its centre, with y downwards. */
export type Field<T> = (x: number, y: number) => T;

/** Channels run from 0 to 1. Alpha is straight. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

/** The distance to an outline: negative inside it. */
export type Shape = Field<number>;

export type Layer = Field<Color>;

export interface Picture {
  width: number;
  height: number;
  /** Image pixels for each CSS pixel. */
  density: number;
  /** From the bottom up. */
  layers: Layer[];
}

export const CLEAR: Color = [0, 0, 0, 0];

export const clamp = (value: number, least = 0, most = 1): number => Math.min(most, Math.max(least, value));

export const rgb = (hex: number, alpha = 1): Color => [
  (hex >> 16) / 255,
  ((hex >> 8) & 255) / 255,
  (hex & 255) / 255,
  alpha,
];

export function blend(from: Color, to: Color, share: number): Color {
  const at = (index: 0 | 1 | 2 | 3): number => from[index] + (to[index] - from[index]) * clamp(share);
  return [at(0), at(1), at(2), at(3)];
}

/** The same number from 0 to 1 for the same seed, so that every build draws the same art. */
export function noise(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 15) ^ 0x5bd1e995, 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 0) / 2 ** 32;
}

export const distance: Field<number> = (x, y) => Math.sqrt(x * x + y * y);

/** Degrees clockwise from twelve o'clock, from -180 to 180. */
export const bearing: Field<number> = (x, y) => (Math.atan2(x, -y) * 180) / Math.PI;

export function disc(radius: number): Shape {
  return (x, y) => distance(x, y) - radius;
}

export function ring(radius: number, thickness: number): Shape {
  return (x, y) => Math.abs(distance(x, y) - radius) - thickness / 2;
}

export function slab(width: number, height: number, radius: number): Shape {
  return (x, y) => {
    const across = Math.abs(x) - width / 2 + radius;
    const down = Math.abs(y) - height / 2 + radius;
    return distance(Math.max(across, 0), Math.max(down, 0)) + Math.min(Math.max(across, down), 0) - radius;
  };
}

/** A line towards twelve o'clock, between two distances from the centre. */
export const spoke = (inner: number, outer: number, thickness: number): Shape =>
  moved(slab(thickness, outer - inner, thickness / 2), 0, -(inner + outer) / 2);

export function moved<T>(field: Field<T>, right: number, down: number): Field<T> {
  return (x, y) => field(x - right, y - down);
}

export function turned<T>(field: Field<T>, degrees: number): Field<T> {
  const sine = Math.sin((degrees * Math.PI) / 180);
  const cosine = Math.cos((degrees * Math.PI) / 180);
  return (x, y) => field(x * cosine + y * sine, y * cosine - x * sine);
}

/** Copies of a shape, turned in equal steps between two bearings. Only the first `drawn` of them are there. */
export function fan(shape: Shape, count: number, from: number, to: number, drawn = count): Shape {
  const step = (to - from) / (count - 1);
  const copies = Array.from({ length: drawn }, (_, index) => turned(shape, from + index * step));
  return (x, y) => copies[clamp(Math.round((bearing(x, y) - from) / step), 0, drawn - 1)]?.(x, y) ?? Infinity;
}

/** Paints a shape. Its edge fades over `softness` pixels, which also makes shadows and glows. */
export function fill(shape: Shape, paint: Color | Layer, softness = 0.5): Layer {
  return (x, y) => {
    const cover = clamp(0.5 - shape(x, y) / softness);
    if (cover === 0) return CLEAR;
    const [red, green, blue, alpha] = typeof paint === 'function' ? paint(x, y) : paint;
    return [red, green, blue, alpha * cover * cover * (3 - 2 * cover)];
  };
}

export const shadow = (shape: Shape, drop: number, blur: number, strength = 0.55): Layer =>
  fill(moved(shape, 0, drop), rgb(0, strength), blur);

function colorAt(layers: Layer[], x: number, y: number): Color {
  let red = 0;
  let green = 0;
  let blue = 0;
  let clear = 1;
  for (let index = layers.length - 1; index >= 0 && clear > 0; index--) {
    const color = layers[index]!(x, y);
    const share = color[3] * clear;
    red += clamp(color[0]) * share;
    green += clamp(color[1]) * share;
    blue += clamp(color[2]) * share;
    clear -= share;
  }
  const alpha = 1 - clear;
  return alpha > 0 ? [red / alpha, green / alpha, blue / alpha, alpha] : CLEAR;
}

export function toPng({ width, height, density, layers }: Picture): Uint8Array {
  const png = new PNG({ width: width * density, height: height * density });
  for (let pixel = 0; pixel < png.width * png.height; pixel++) {
    const x = ((pixel % png.width) + 0.5) / density - width / 2;
    const y = (Math.floor(pixel / png.width) + 0.5) / density - height / 2;
    const color = colorAt(layers, x, y);
    for (let channel = 0; channel < 4; channel++) png.data[pixel * 4 + channel] = Math.round(color[channel]! * 255);
  }
  return PNG.sync.write(png, { filterType: 2, deflateStrategy: 0 });
}
