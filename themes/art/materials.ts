import {
  bearing,
  blend,
  clamp,
  distance,
  noise,
  rgb,
  type Color,
  type Field,
  type Layer,
  type Shape,
} from './raster.ts';

/** A surface's height in pixels. */
export type Relief = Field<number>;

type Normal = [x: number, y: number, z: number];

function normalOf(relief: Relief, x: number, y: number): Normal {
  const across = (relief(x - 0.2, y) - relief(x + 0.2, y)) / 0.4;
  const down = (relief(x, y - 0.2) - relief(x, y + 0.2)) / 0.4;
  const length = Math.sqrt(across * across + down * down + 1);
  return [across / length, down / length, 1 / length];
}

/** Flat on top, with an edge that is rounded over `width` pixels. */
export function bevel(shape: Shape, width: number, height = width): Relief {
  return (x, y) => height * Math.sqrt(1 - clamp(1 + shape(x, y) / width) ** 2);
}

/** Lit from above, a little to the left. */
export function plastic(relief: Relief, paint: Color | Layer, gloss = 0.3): Layer {
  return (x, y) => {
    const [across, down, out] = normalOf(relief, x, y);
    const light = 0.38 + 0.85 * Math.max(0, -0.22 * across - 0.65 * down + 0.73 * out);
    const glint = gloss * Math.max(0, -0.16 * across - 0.48 * down + 0.86 * out) ** 24;
    const [red, green, blue, alpha] = typeof paint === 'function' ? paint(x, y) : paint;
    return [red * light + glint, green * light + glint, blue * light + glint, alpha];
  };
}

/** It mirrors a bright ceiling, a dark horizon and a dim floor. */
export function chrome(relief: Relief): Layer {
  return (x, y) => {
    const [across, down] = normalOf(relief, x, y);
    const upward = -down * 0.95 - across * 0.3;
    return upward > -0.3
      ? blend(rgb(0x4b5057), rgb(0xffffff), (upward + 0.3) / 0.55)
      : blend(rgb(0x4b5057), rgb(0xa9aeb5), (-0.3 - upward) / 0.7);
  };
}

/** Aluminium that was faced on a lathe: fine rings, and highlights that fan out from the centre. */
export const spunMetal: Layer = (x, y) => {
  const angle = ((bearing(x, y) + 25) * Math.PI) / 180;
  const sheen = 0.62 * Math.cos(angle) ** 6 + 0.3 * Math.sin(angle) ** 10;
  return blend(rgb(0x8f949b), rgb(0xffffff), 0.12 + sheen + 0.16 * noise(Math.floor(distance(x, y) * 3)));
};
