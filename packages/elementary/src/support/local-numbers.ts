// How a language writes numbers. Where no language is given, it is the reader's.

interface Notation {
  format: Intl.NumberFormat;
  decimal: string;
  group: string;
  /** These are its digits from zero to nine. */
  digits: string[];
}

const notations = new Map<string | undefined, Notation>();

function notationOf(language: string | undefined): Notation {
  let notation = notations.get(language);
  if (notation) return notation;
  const format = new Intl.NumberFormat(language);
  const parts = format.formatToParts(1234567.5);
  const sign = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  // The POSIX locale does not group digits.
  const group = sign('group') || ' ';
  notations.set(language, (notation = { format, decimal: sign('decimal'), group, digits }));
  return notation;
}

/** Rewrites a number that is written as in JavaScript. */
export function localizeNumber(text: string, language: string | undefined, isGrouped = false): string {
  const { format, decimal, digits } = notationOf(language);
  const [, whole = '', rest = ''] = (isGrouped && /^(\d+)(.*)/.exec(text)) || ['', '', text];
  return (whole && format.format(BigInt(whole))) + rest.replace(/[\d.]/g, (each) => digits[+each] ?? decimal);
}

/** The sign that a language puts before the decimals. */
export const decimalSignOf = (language: string | undefined): string => notationOf(language).decimal;

/**
 * Reads what a user has typed. A point or comma that can only be a slip, or a habit from another language, makes it
 * "ambiguous": in English, "1,5" might mean 1.5 or 15.
 */
export function readNumber(typed: string, language: string | undefined): number | 'ambiguous' | undefined {
  const { decimal, group, digits } = notationOf(language);
  const plain = [
    ...typed
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .trim(),
  ]
    .map((each) => (digits.includes(each) ? digits.indexOf(each) : each === '−' ? '-' : each))
    .join('');
  const [, sign, body, exponent = ''] = /^([-+]?)((?=.*\d)[\d.,٫٬'’ ]+)(e[-+]?\d+)?$/i.exec(plain) ?? [];
  if (body === undefined) return undefined;
  // In a language that has no other use for a point, it is a decimal sign unless it looks like one between thousands.
  const takesPoint = group !== '.' && !body.includes(decimal) && !/^[1-9]\d{0,2}\.\d{3}$/.test(body);
  const [whole = '', fraction = '', ...more] = body.split(takesPoint ? '.' : decimal);
  const bunches = whole.replaceAll(group, ' ').split(/['’ ]/);
  const isWhole = /^(\d*|[1-9]\d{0,2}( \d{2,3})* \d{3})$/.test(bunches.join(' '));
  if (!isWhole || more.length > 0 || /\D/.test(fraction)) return 'ambiguous';
  const number = Number(`${sign}${bunches.join('')}.${fraction}${exponent}`);
  return Number.isFinite(number) ? number : undefined;
}
