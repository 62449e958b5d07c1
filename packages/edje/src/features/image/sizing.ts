import { NONE, type ImageReference, type ImageSetEntry, type Pair, type Sides } from '@elementary-dom/model';
import { remember, type Pass } from '../../core/layout.ts';
import type { LivePart } from '../../core/live-part.ts';
import type { PartBehavior } from '../../core/part-behavior.ts';
import type { Solved } from '../../core/solved.ts';
import { AXES, mix, toInt } from '../../util/numbers.ts';
import { blendFill, fillOf } from './fill.ts';

/** This is a picture, with what its image set says about it. */
type Choice = Pick<ImageSetEntry, 'image'> & Partial<ImageSetEntry>;

/**
 * Gives the picture for the part's place in its transition: the first state's, each tween in turn, then the last
 * state's.
 */
function currentReference({ from, to, position }: LivePart): ImageReference {
  if (!to) return from.image.normal;
  const { tweens, normal } = to.image;
  const step = toInt(position * (tweens.length + 1.5));
  return step <= 0 ? from.image.normal : (tweens[step - 1] ?? normal);
}

function choose(part: LivePart, size: Pair): Choice {
  const { id, set } = currentReference(part);
  if (!set) return { image: id };
  const entries = part.instance.file.imageSets[id]?.entries ?? [];
  const suits = ({ min, max }: ImageSetEntry): boolean =>
    AXES.every((axis) => min[axis] <= size[axis] && size[axis] <= max[axis]);
  return entries.find(suits) ?? entries[0] ?? { image: NONE };
}

/** While a part's next size is being worked out, the size that it was last shown at picks from a set. */
const lastChoice = ({ histories }: Pass, part: LivePart): Choice =>
  choose(part, histories[part.index]?.contentSize ?? [0, 0]);

const sizeOf = (part: LivePart, { image }: Choice): Pair => part.instance.file.images[image]?.size ?? [0, 0];

function borderFactor({ blend, description }: Solved): number {
  return blend
    ? mix(borderFactor(blend.from), borderFactor(blend.to), blend.position)
    : description.image.borderScaleBy;
}

function finish(pass: Pass, part: LivePart, solved: Solved): void {
  const { image: rules, fill } = part.state;
  const size: Pair = [solved.width, solved.height];
  const choice = choose(part, size);
  if (currentReference(part).set) {
    remember(pass, part, { contentSize: size });
    if (fill.tile && !solved.blend) solved.fill = fillOf(solved, sizeOf(part, choice));
  }
  const factor = choice.borderScaleBy || borderFactor(solved);
  solved.image = {
    index: choice.image,
    border: rules.border.map((width, side) => choice.border?.[side] || width) as Sides,
    borderScale: (factor > 0 ? factor : 1) * (rules.borderScale ? part.instance.scaleFactor : 1),
  };
}

export const imageBehavior: PartBehavior = {
  bound(pass, part, state, placement) {
    if (state.aspectPreference !== 'source') return;
    const [width, height] = sizeOf(part, lastChoice(pass, part));
    placement.aspect = height ? [width / height, width / height] : [0, 0];
  },

  measure(pass, part, _state, { min, max }) {
    const { minFromSource, maxFromSource } = part.state;
    if (!minFromSource && !maxFromSource) return;
    const size = sizeOf(part, lastChoice(pass, part));
    for (const axis of AXES) {
      if (minFromSource) min[axis] = Math.max(min[axis], size[axis]);
      if (maxFromSource && (max[axis] <= 0 || size[axis] < max[axis])) max[axis] = size[axis];
    }
  },

  describe(pass, part, solved) {
    // Asking a picture's size reads it from the file.
    solved.fill = fillOf(solved, solved.description.fill.tile ? sizeOf(part, lastChoice(pass, part)) : [0, 0]);
  },

  blend: blendFill,
  finish,
};

export const vectorBehavior: PartBehavior = {
  finish(pass, part, solved) {
    solved.image = { index: lastChoice(pass, part).image, border: [0, 0, 0, 0], borderScale: 1 };
  },
};
