import type { Token } from './token.ts';

/** EDC's unit of meaning: tokens that touch, such as `rel1.to`, `"a""b"` or `(1 + 2)`. */
export interface Word {
  /** Without quotes and escapes. A word that starts with a bracket has been worked out. */
  text: string;
  raw: string;
  quoted: boolean;
  at: Token;
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };

export function unquote(raw: string): string {
  if (!raw.includes('\\')) return raw.replaceAll('"', '');
  return raw.replace(/"|\\([^])/g, (_, escaped = '') => ESCAPES[escaped] ?? escaped);
}

/** A word as a file's name, where a backslash is Windows's separator and no escape. */
export const asPath = (word: Word): Word => ({ ...word, text: word.raw.replaceAll('"', '').replace(/\\+/g, '/') });
