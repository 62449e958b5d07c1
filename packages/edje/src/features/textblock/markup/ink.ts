import type { Color } from '@elementary-dom/model';

/**
 * This is a colour in a style. The colour class, where one is named and the object knows it, takes the place of the
 * rest.
 */
export interface Ink {
  color: Color;
  /** This is a colour name such as "teal", in place of `color`. It has only letters. */
  name?: string;
  colorClass?: string;
}

export const NO_INK: Ink = { color: [0, 0, 0, 0] };

function hexColor(digits: string): Color {
  const pairs = digits.length > 4 ? digits.match(/../g)! : [...digits].map((digit) => digit + digit);
  const [red, green, blue, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  return [red!, green!, blue!, alpha];
}

/** Reads `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`, `rgb()`, `rgba()`, a name or `cc:CLASS`. The rest is transparent. */
export function parseInk(value: string): Ink {
  if (value.startsWith('cc:')) return { ...NO_INK, colorClass: value.slice(3) };
  const compact = value.replaceAll(' ', '').toLowerCase();
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(compact)) return { color: hexColor(compact.slice(1)) };
  if (/^[a-z]{3,20}$/.test(compact)) return { ...NO_INK, name: compact };
  const match = /^rgba?\((\d+),(\d+),(\d+)(?:,(\d*\.?\d+))?\)$/.exec(compact.slice(0, 40));
  if (!match) return NO_INK;
  const color = [match[1], match[2], match[3], Math.trunc(Number(match[4] ?? 1) * 255)].map(Number) as Color;
  return color.every((channel) => channel <= 255) ? { color } : NO_INK;
}
