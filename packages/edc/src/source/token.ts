export interface Source {
  path: string;
  text: string;
  /** The `#include` that brought it in. */
  includedAt?: Token;
}

/** What stands before a token. EDC glues tokens that touch into one word, so this carries meaning. */
export type Gap = '' | ' ' | '\n';

export interface Token {
  /** An `unexpandable` name was met inside its own macro, so it is never expanded again. */
  kind: 'name' | 'unexpandable' | 'number' | 'string' | 'character' | 'mark';
  text: string;
  gap: Gap;
  source: Source;
  offset: number;
  /** The use of the macro whose body this came from. */
  expandedAt: Token | undefined;
}

/** Lists each field, because tokens that all have one shape are faster to work with than spread copies. */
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
