import { NONE, type ImageReference, type ImageSetEntry, type Pair, type Sides } from '@elementary-dom/model';
import { hooks } from '../core/hooks.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Solved } from '../core/solved.ts';
import { AXES, mix, whole } from '../layout/frame.ts';
import { blendFill, fillOf } from './fill.ts';

/** A picture, with what its image set says about it. */
type Choice = Pick<ImageSetEntry, 'image'> & Partial<ImageSetEntry>;

/** The size that each part was last shown at, which is what picks from a set while its next size is worked out. */
const shownSizes = new WeakMap<LivePart, Pair>();

/** What shows at the part's place in its transition: the first state's picture, each tween in turn, then the last's. */
function currentReference({ from, to, position }: LivePart): ImageReference {
  if (!to) return from.image.normal;
  const { tweens, normal } = to.image;
  const step = whole(position * (tweens.length + 1.5));
  return step <= 0 ? from.image.normal : (tweens[step - 1] ?? normal);
}

function choose(part: LivePart, size: Pair = shownSizes.get(part) ?? [0, 0]): Choice {
  const { id, set } = currentReference(part);
  if (!set) return { image: id };
  const entries = part.instance.file.imageSets[id]?.entries ?? [];
  const suits = ({ min, max }: ImageSetEntry): boolean =>
    AXES.every((axis) => min[axis] <= size[axis] && size[axis] <= max[axis]);
  return entries.find(suits) ?? entries[0] ?? { image: NONE };
}

const sizeOf = (part: LivePart, { image } = choose(part)): Pair => part.instance.file.images[image]?.size ?? [0, 0];

function borderFactor({ blend, description }: Solved): number {
  return blend
    ? mix(borderFactor(blend.from), borderFactor(blend.to), blend.position)
    : description.image.borderScaleBy;
}

function finish(part: LivePart, solved: Solved): void {
  const { image: rules, fill } = part.state;
  const size: Pair = [solved.width, solved.height];
  const choice = choose(part, size);
  if (currentReference(part).set) {
    shownSizes.set(part, size);
    if (fill.tile && !solved.blend) solved.fill = fillOf(solved, sizeOf(part, choice));
  }
  const factor = choice.borderScaleBy || borderFactor(solved);
  solved.image = {
    index: choice.image,
    border: rules.border.map((width, side) => choice.border?.[side] || width) as Sides,
    borderScale: (factor > 0 ? factor : 1) * (rules.borderScale ? part.instance.scaleFactor : 1),
  };
}

hooks.kinds.IMAGE = {
  bound(part, state, frame) {
    if (state.aspectPreference !== 'source') return;
    const [width, height] = sizeOf(part);
    frame.aspect = height ? [width / height, width / height] : [0, 0];
  },

  measure(part, _state, { min, max }) {
    const { minFromSource, maxFromSource } = part.state;
    if (!minFromSource && !maxFromSource) return;
    const size = sizeOf(part);
    for (const axis of AXES) {
      if (minFromSource) min[axis] = Math.max(min[axis], size[axis]);
      if (maxFromSource && (max[axis] <= 0 || size[axis] < max[axis])) max[axis] = size[axis];
    }
  },

  describe(part, solved) {
    // Asking a picture's size reads it from the file.
    solved.fill = fillOf(solved, solved.description.fill.tile ? sizeOf(part) : [0, 0]);
  },

  blend: blendFill,
  finish,
};

hooks.kinds.VECTOR = {
  finish(part, solved) {
    solved.image = { index: choose(part).image, border: [0, 0, 0, 0], borderScale: 1 };
  },
};
