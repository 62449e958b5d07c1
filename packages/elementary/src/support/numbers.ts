/** A finite number, or `fallback` for anything else. */
export function toNumber<Fallback>(value: unknown, fallback: Fallback): number | Fallback {
  const number = typeof value === 'string' && !/^-?[\d.]+(e[+-]?\d+)?$/i.test(value) ? NaN : Number(value ?? NaN);
  return Number.isFinite(number) ? number : fallback;
}
