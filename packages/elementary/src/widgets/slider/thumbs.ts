import { cover, focusPart } from '../../base/focus-ring.ts';
import type { Skin } from '../../theme/skin.ts';
import { DRAGABLES } from './track.ts';

/** What takes the focus for each end of a range, and stands for it in the accessibility tree. */
export const createThumbs = (): HTMLElement[] =>
  DRAGABLES.map(() => Object.assign(document.createElement('div'), { className: 'cover', role: 'slider' }));

/** Keeps each over the part that shows its focus, for the life of the skin. */
export function coverThumbs(skin: Skin, thumbs: HTMLElement[]): void {
  thumbs.forEach((thumb, index) => {
    const part = focusPart(skin, index ? 'focus_part2' : 'focus_part') ?? DRAGABLES[index]!;
    if (skin.part(part)) cover(skin, part, thumb);
  });
}
