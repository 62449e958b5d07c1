import { bevel, plastic } from '../art/materials.ts';
import { disc, fan, fill, rgb, shadow, spoke, turned, type Layer, type Picture } from '../art/raster.ts';

const FRAMES = 61;

const picture = (...layers: Layer[]): Picture => ({ width: 64, height: 64, density: 2, layers });

const cap = fill(disc(21), plastic(bevel(disc(21), 5, 3), rgb(0xeae3d2), 0.15));

const frame = (index: number): Picture =>
  picture(cap, fill(turned(spoke(6, 19, 3), -135 + (270 * index) / (FRAMES - 1)), rgb(0xb3261e)));

export default {
  dial: picture(
    fill(disc(31.5), rgb(0x23303d)),
    fill(fan(spoke(24.5, 29.5, 1.4), 11, -135, 135), rgb(0xeae3d2)),
    shadow(disc(21), 2, 5),
  ),
  ...Object.fromEntries(
    Array.from({ length: FRAMES }, (_, index) => [`turn-${`${index}`.padStart(2, '0')}`, frame(index)]),
  ),
} satisfies Record<string, Picture>;
