import type { Pair } from '@elementary-dom/model';
import { hooks } from '../../core/hooks.ts';
import type { LivePart } from '../../core/live-part.ts';
import { clamp, toInt } from '../../util/numbers.ts';

/** Browsers draw no larger text. */
const LARGEST_SIZE = 9600;
/** A fitting size is estimated from the text's width at this size. */
const TRIAL_SIZE = 10;
const ELLIPSIS = '…';

/** Gives the largest number from `low` to `high` that fits, or else `low`. */
function largest(low: number, high: number, fits: (value: number) => boolean): number {
  if (fits(high)) return high;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export function fitText(part: LivePart, size: number, [width, height]: Pair, sizeAt: (size: number) => Pair): number {
  const [fitsWidth, fitsHeight] = part.state.text.fit;
  const estimate = fitsWidth ? toInt((TRIAL_SIZE * width) / (sizeAt(TRIAL_SIZE)[0] || 1)) : height;
  size = clamp(estimate, 1, LARGEST_SIZE);
  if (fitsWidth) size = largest(1, size, (each) => sizeAt(each)[0] <= width);
  if (!fitsHeight) return size;
  const found = sizeAt(size)[1];
  if (found > height) return largest(1, size, (each) => sizeAt(each)[1] <= height);
  if (fitsWidth || found === height) return size;
  // Text that has to grow stops just short of the part's height.
  return width > 0 ? largest(size, LARGEST_SIZE, (each) => sizeAt(each)[1] < height) : size - 1;
}

/** Gives what shows of a line that is too long. `ellipsis` is the share of the excess that is taken from its start. */
export function cutText({ instance, solved }: LivePart, text: string): string {
  const { font, size, ellipsis, width, padding } = solved.line!;
  const widthOf = (piece: string): number => hooks.measureText(piece, font, size, instance.file).width;
  const characters = [...text];
  const slice = (...range: Pair): string => characters.slice(...range).join('');
  const [head, tail] = [ELLIPSIS, ellipsis < 1 ? ELLIPSIS : ''];
  const room = width - padding[0] - padding[1] - widthOf(head + tail);
  const dropped = Math.min(ellipsis, 1) * (widthOf(text) - room);
  const start = largest(0, characters.length, (count) => widthOf(slice(0, count)) < dropped) + 1;
  // With a cut at both ends, Evas counts the first mark twice.
  const left = tail ? room - widthOf(head) : Infinity;
  const end = largest(start, characters.length, (count) => widthOf(slice(start, count)) <= left);
  return head + slice(start, end) + tail;
}
