import { localizeNumber } from './local-numbers.ts';

/** A printf format, or a function that does its job. An empty one gives the number as it is. */
export type NumberFormat = string | ((value: number) => string);

/**
 * Fills each of printf's `%d`, `%i`, `%u`, `%f`, `%g`, `%x` and `%X` in a format with one number, written as in `language`,
 * or with none as in the reader's. As in POSIX, the flag `'` groups the thousands.
 */
export function formatNumber(format: NumberFormat, value: number, language?: string): string {
  if (typeof format !== 'string') return `${format(value)}`;
  if (!format) return localizeNumber(`${value}`, language);
  return format.replace(
    /%%|%([-+ 0']*)(\d{0,2})(?:\.(\d?\d?))?l?([diufFgxX])/g,
    (_match, flags: string, width: string, precision: string | undefined, type: string | undefined) => {
      if (!type) return '%';
      const size = Math.abs(value);
      let digits = Math.trunc(size).toString(/x/i.test(type) ? 16 : 10);
      if (/f/i.test(type)) digits = size.toFixed(+(precision ?? 6));
      if (type === 'g') digits = `${+size.toPrecision(+(precision ?? 6) || 1)}`;
      if (type === 'X') digits = digits.toUpperCase();
      const sign = value < 0 && /[^0.]/.test(digits) ? '-' : (/[+ ]/.exec(flags)?.[0] ?? '');
      if (flags.includes('0') && !flags.includes('-')) digits = digits.padStart(+width - sign.length, '0');
      if (!/x/i.test(type)) digits = localizeNumber(digits, language, flags.includes("'"));
      return (sign + digits)[flags.includes('-') ? 'padEnd' : 'padStart'](+width);
    },
  );
}
