import type { Token } from '../preprocess/token.ts';

/** EDC's unit of meaning: tokens that touch, such as `rel1.to`, `"a""b"` or `(1 + 2)`. */
export interface Word {
  /** Without quotes and escapes. A word that starts with a bracket has been worked out. */
  text: string;
  raw: string;
  quoted: boolean;
  at: Token;
}

export const unquote = (raw: string): string =>
  raw.replace(/"|\\([^])/g, (_, escaped = '') => (escaped === 'n' ? '\n' : escaped === 't' ? '\t' : escaped));

/** A word as a file's name, where a backslash is Windows's separator and no escape. */
export const asPath = (word: Word): Word => ({ ...word, text: word.raw.replaceAll('"', '').replace(/\\+/g, '/') });
