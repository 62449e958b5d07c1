import type { Reference } from '../machine/reference.ts';

const DECIMALS = 6;

/** C's `%f`. */
export function formatFloat(float: number, isNegative = float < 0 || Object.is(float, -0)): string {
  const sign = isNegative ? '-' : '';
  const size = Math.abs(float);
  if (!Number.isFinite(size)) return sign + (size > 0 ? 'inf' : 'nan');
  // A Float has 24 bits, so this product is exact and a tie can be seen; C rounds ties to even.
  const scaled = size * 10 ** DECIMALS;
  const rounded = scaled % 2 === 0.5 ? Math.floor(scaled) : Math.round(scaled);
  const digits = String(BigInt(rounded)).padStart(DECIMALS + 1, '0');
  return `${sign}${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS)}`;
}

const CONVERSIONS: Record<string, (value: Reference) => string> = {
  c: ({ int }) => String.fromCharCode(int & 0xff),
  d: ({ int }) => String(int),
  i: ({ int }) => String(int),
  x: ({ int }) => (int >>> 0).toString(16),
  X: ({ int }) => (int >>> 0).toString(16).padStart(8, '0'),
  f: ({ int, float }) => formatFloat(float, int < 0),
  s: ({ bytes }) => bytes,
};

const ESCAPES: Record<string, string> = { t: '\t', n: '\n' };

/** Embryo's printf. A conversion is one letter, with no width or precision; one that lacks a value prints nothing. */
export function format(template: string, values: Reference[]): string {
  let used = 0;
  const text = template.replace(/([%\\])(.?)/gs, (_, mark: string, letter: string) => {
    if (mark === '\\') return ESCAPES[letter] ?? letter;
    if (letter === '%') return letter;
    const convert = CONVERSIONS[letter];
    return convert && used < values.length ? convert(values[used++]!) : '';
  });
  return text.split('\0', 1)[0]!;
}
