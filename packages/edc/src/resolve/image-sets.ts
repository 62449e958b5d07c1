import type { Image, ImageSet, ImageSetEntry, Index } from '@elementary-dom/model';
import type { ImageSetDraft } from '../draft/theme.ts';
import type { Word } from '../source/word.ts';

/** What edje_cc stores for no bound. */
const UNBOUNDED = 99999;

/** Where the author gave no bound between two images on an axis, puts it half way between their sizes. */
function fillBounds(entries: readonly ImageSetEntry[], images: readonly Image[], axis: 0 | 1): void {
  const sizeOf = ({ image }: ImageSetEntry): number => images[image]!.size[axis];
  const sorted = entries.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  sorted.forEach((smaller, at) => {
    const larger = sorted[at + 1];
    if (!larger) return void (smaller.max[axis] ||= sizeOf(smaller) || UNBOUNDED);
    const halfWay = Math.floor((sizeOf(smaller) + sizeOf(larger)) / 2);
    const borders = larger.border[axis * 2]! + larger.border[axis * 2 + 1]!;
    smaller.max[axis] ||= larger.min[axis] ? larger.min[axis] - 1 : Math.max(halfWay, borders);
    larger.min[axis] ||= smaller.max[axis] + 1;
  });
  // EFL passes over a picture that is smaller than the part.
  for (const entry of entries) entry.max[axis] = Math.min(entry.max[axis], sizeOf(entry) || Infinity);
}

export function resolveImageSet(
  draft: ImageSetDraft,
  images: readonly Image[],
  indexOf: (name: Word) => Index,
): ImageSet {
  const entries = draft.entries.flatMap(({ image, model }) => (image ? { image: indexOf(image), ...model } : []));
  fillBounds(entries, images, 0);
  fillBounds(entries, images, 1);
  return { name: draft.name?.text ?? '', entries };
}
