import type { TextDescription, TextStyle } from '@elementary-dom/model';
import { type Command, parseCommands, valueOf } from '../markup/commands.ts';
import type { TextLayout } from './layout.ts';

const LARGEST_SIZE = 255;

/**
 * Gives the font sizes that `text.fit` chooses among, smallest first. The last size that the style names is the
 * largest.
 */
export function fitSizes(text: TextDescription, style: TextStyle): number[] {
  if (text.fitSizes.length) return text.fitSizes.toSorted((a, b) => a - b);
  const named = parseInt(
    valueOf(
      style.tags.flatMap(([, source]) => parseCommands(source)),
      'font_size',
    ) ?? '',
    10,
  );
  let [least, most] = named > 0 ? [Math.min(text.sizeRange[0], named), named] : text.sizeRange;
  if (most <= 0 || most < least) [least, most] = [1, LARGEST_SIZE];
  const sizes = [];
  for (let size = least; size < most && sizes.length < LARGEST_SIZE; size += Math.max(1, text.fitStep))
    sizes.push(size);
  return [...sizes, most];
}

/** Sets the text in the largest of `sizes` that fits the box on the axes in `fit`. */
export function layOutFitted(
  [fitsWidth, fitsHeight]: TextDescription['fit'],
  sizes: number[],
  [width, height]: [number, number],
  layOutWith: (overrides: Command[]) => TextLayout,
): TextLayout {
  const sized = (index: number): Command => ({ key: 'font_size', value: String(sizes[index]) });
  const uncut: Command = { key: 'ellipsis', value: '-1' };
  const unwrapped: Command[] = fitsHeight ? [] : [{ key: 'wrap', value: 'none' }];
  let [low, high] = [0, sizes.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    const layout = layOutWith([sized(middle), uncut, ...unwrapped]);
    if ((fitsWidth && layout.width > width) || (fitsHeight && layout.height > height)) high = middle;
    else low = middle;
  }
  return layOutWith(low > 0 && fitsWidth ? [sized(low), uncut] : [sized(low)]);
}
