import { bevel, chrome, plastic, spunMetal, type Relief } from '../art/materials.ts';
import {
  bearing,
  blend,
  clamp,
  disc,
  distance,
  fan,
  fill,
  moved,
  noise,
  rgb,
  ring,
  shadow,
  slab,
  spoke,
  turned,
  type Color,
  type Layer,
  type Picture,
  type Shape,
} from '../art/raster.ts';

const RING_LAMPS = 21;
const BLACK = rgb(0x26282c);
const WHITE = rgb(0xf6f2e8);

const picture = (width: number, height: number, ...layers: Layer[]): Picture => ({ width, height, density: 3, layers });

const series = (name: string, count: number, draw: (index: number) => Picture): Record<string, Picture> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${name}-${index}`, draw(index)]));

const ringLamps = (lit: number): Shape => fan(spoke(33.5, 40, 3.2), RING_LAMPS, -135, 135, lit);

/** What stays still as the knob turns, its highlights included. */
const knobBody = picture(
  88,
  88,
  fill(moved(disc(43), 0, 0.7), rgb(0xffffff, 0.35)),
  fill(disc(43), plastic(bevel(disc(43), 1.5, -1), rgb(0x151619), 0.25)),
  fill(ringLamps(RING_LAMPS), rgb(0x453722)),
  shadow(disc(29), 3, 7, 0.9),
  fill(disc(29), plastic(bevel(disc(29), 9, 6), rgb(0x34373c), 0.3)),
  shadow(disc(20), 1, 3, 0.8),
  fill(disc(20), chrome(bevel(disc(20), 1.6))),
  fill(disc(18.6), spunMetal),
);

const knobPointer = picture(
  88,
  88,
  fill(fan(spoke(23, 28.8, 2), 25, -180, 180), rgb(0, 0.5), 1),
  fill(spoke(5, 19.5, 3), rgb(0x17181b)),
  fill(spoke(20.5, 28.8, 3), WHITE),
);

const knobRing = (lit: number): Picture => ({
  ...picture(88, 88, fill(ringLamps(lit), rgb(0xff8a00, 0.75), 6), fill(ringLamps(lit), rgb(0xffc65c))),
  density: 2,
});

/** `tilt` runs from 0, with the O pressed in, to 1, with the I pressed in and the paddle lit. */
function rocker(tilt: number): Picture {
  const frame = slab(52, 28, 4);
  const paddle = slab(43, 19, 2);
  const edge = bevel(paddle, 1.6);
  const raised = (x: number): number => (x < 0 ? tilt : 1 - tilt);
  const height: Relief = (x, y) => edge(x, y) - (y * y) / 60;
  const glass: Layer = (x, y) => {
    const dark = blend(rgb(0x4f0f0c), rgb(0x8f2019), raised(x) * clamp(Math.abs(x) / 16));
    const lit = blend(rgb(0xff9a55), rgb(0xe0200e), distance((x - 3) / 22, y / 13));
    const face = blend(dark, lit, tilt);
    // The end that stands proud shows its side.
    return blend(
      face,
      rgb(0x2e0705),
      clamp((Math.abs(x) - 21.5 + 4 * raised(x)) * 2) * 0.55 + clamp(1 - Math.abs(x)) * 0.3,
    );
  };
  return picture(
    56,
    32,
    shadow(frame, 1, 2),
    fill(frame, plastic(bevel(frame, 2), BLACK)),
    fill(slab(45, 21, 3), rgb(0x050505)),
    fill(paddle, plastic(height, glass, 0.22)),
    fill(moved(ring(3.6, 1.5), -10 + tilt * 1.5, 0), WHITE),
    fill(moved(slab(1.8, 9, 0.5), 8.5 + tilt * 1.5, 0), WHITE),
  );
}

/** A bat-handle switch from the front. `lean` runs from -1, to the left, to 1. */
function lever(lean: number): Picture {
  const tip = 19 * lean;
  const nut = fan((_, y) => -y - 12, 7, -180, 180);
  const bat: Shape = (x, y) => {
    const along = tip ? clamp(x / tip) : 1;
    return distance(x - along * tip, y) - 3 - 2.8 * along;
  };
  return picture(
    56,
    32,
    shadow(nut, 1, 2.5),
    fill(nut, rgb(0x3d4147)),
    fill((x, y) => nut(x, y) + 0.7, spunMetal),
    fill(disc(9), chrome(bevel(ring(7, 4.4), 2.2))),
    fill(disc(5.4), rgb(0x101114)),
    shadow(bat, 4, 5),
    fill((x, y) => bat(x, y) - 0.6, rgb(0x2b2e33)),
    fill(bat, chrome(bevel(bat, 5.5))),
  );
}

const lampHolder = [
  shadow(disc(12), 1, 2.5),
  fill(disc(12), rgb(0x3d4147)),
  fill(disc(11.4), chrome(bevel(ring(10, 3.4), 1.7))),
];
const dome = bevel(disc(8.4), 8.4, 5);
const facets: Relief = (x, y) =>
  dome(x, y) + 0.07 * distance(x, y) * Math.abs(((bearing(x, y) + 180) % 45) / 22.5 - 1) * 3;

const darkLamp = (relief: Relief, glass: Color): Picture =>
  picture(40, 40, ...lampHolder, fill(disc(8.8), rgb(0x08090a)), fill(disc(8.2), plastic(relief, glass, 0.55)));

/** It lies over the dark lamp, and fades in. */
const litLamp = (relief: Relief, core: number, glass: number): Picture =>
  picture(
    40,
    40,
    fill(disc(11), rgb(glass, 0.6), 17),
    fill(
      disc(8.2),
      plastic(relief, (x, y) => blend(rgb(core), rgb(glass), distance(x, y) / 7), 0.5),
    ),
  );

function faderCap(isUpright: boolean): Picture {
  const orient =
    <T>(field: (along: number, across: number) => T) =>
    (x: number, y: number): T =>
      isUpright ? field(y, x) : field(x, y);
  const body = orient(slab(22, 30, 2.5));
  const edge = bevel(body, 2);
  const ribs = orient((along) => (Math.abs(along) < 9.5 ? 0.3 * Math.cos(along * 2.1) + (along * along) / 45 : 2));
  const size: [number, number] = isUpright ? [38, 32] : [30, 40];
  return picture(
    ...size,
    shadow(body, 2, 4.5, 0.7),
    fill(
      body,
      plastic((x, y) => edge(x, y) + ribs(x, y), rgb(0x3a3d43), 0.35),
    ),
    fill(orient(slab(2.4, 28, 0.4)), WHITE),
  );
}

const screw = picture(
  14,
  14,
  fill(disc(6.4), rgb(0, 0.6), 1),
  fill(disc(5.4), chrome(bevel(disc(5.4), 5.4, 2.2))),
  ...[25, 115].map((degrees) => fill(turned(slab(1.4, 7, 0.4), degrees), rgb(0x1b1d20))),
);

/** Light and dark streaks that tile, to lie over a plate of any colour. */
const grain: Picture = {
  width: 256,
  height: 96,
  density: 1,
  layers: [
    (x, y) => {
      const row = Math.floor(y + 48);
      const streak = (noise(row) - 0.5) * (1 + Math.sin((x / 256 + noise(row + 96)) * 2 * Math.PI) * 0.7);
      return rgb(streak > 0 ? 0xffffff : 0, Math.abs(streak) * 0.085);
    },
  ],
};

export default {
  'knob-body': knobBody,
  'knob-pointer': knobPointer,
  ...series('knob-ring', RING_LAMPS + 1, knobRing),
  ...series('rocker', 3, (index) => rocker(index / 2)),
  ...series('lever', 5, (index) => lever(index / 2 - 1)),
  'lamp-dark': darkLamp(dome, rgb(0x16351f)),
  'lamp-lit': litLamp(dome, 0xeeffd9, 0x35e052),
  'jewel-dark': darkLamp(facets, rgb(0x4a2c0a)),
  'jewel-lit': litLamp(facets, 0xfff6cf, 0xffa114),
  'cap-horizontal': faderCap(false),
  'cap-vertical': faderCap(true),
  screw,
  grain,
} satisfies Record<string, Picture>;
