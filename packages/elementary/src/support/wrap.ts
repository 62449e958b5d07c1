import { warnOnce } from './warn.ts';

const WRAPS = ['none', 'word', 'char', 'mixed'] as const;

export type Wrap = (typeof WRAPS)[number];

/** What a `wrap` attribute means. With no value it breaks between words, and inside one that is too long. */
export function wrapOf(value: string): Wrap {
  const wrap = WRAPS.find((each) => each === value);
  if (!wrap && value) warnOnce('bad-attribute', `wrap="${value}" is none of ${WRAPS.join(', ')}; "mixed" stands in.`);
  return wrap ?? 'mixed';
}
