export interface Source {
  path: string;
  text: string;
  /** The `#include` that brought it in. */
  includedAt?: Token;
}

/** What stands before a token. EDC glues tokens that touch into one word, so this carries meaning. */
export type Gap = '' | ' ' | '\n';

export interface Token {
  /** A `spent` name was met inside its own macro, and is never expanded again. */
  kind: 'name' | 'spent' | 'number' | 'string' | 'character' | 'mark';
  text: string;
  gap: Gap;
  source: Source;
  offset: number;
  /** The use of the macro whose body this came from. */
  expandedAt: Token | undefined;
}

/** Spelled out, so that all tokens share one shape. */
export const copyToken = (token: Token, gap: Gap, expandedAt = token.expandedAt): Token => ({
  kind: token.kind,
  text: token.text,
  gap,
  source: token.source,
  offset: token.offset,
  expandedAt,
});

export const spell = (tokens: readonly Token[]): string =>
  tokens.map((token, i) => (i > 0 && token.gap ? ' ' : '') + token.text).join('');
