import type { PartType, TextEffect } from '@elementary-dom/model';
import { TEXT_EFFECTS } from '@elementary-dom/model/words';

// The numbers that an .edj stores for the model's names, where the model's own lists do not give them.
// In a list, a name's place is its number.

export const PART_TYPES: Record<number, PartType> = {
  1: 'RECT',
  2: 'TEXT',
  3: 'IMAGE',
  4: 'SWALLOW',
  5: 'TEXTBLOCK',
  7: 'GROUP',
  8: 'BOX',
  9: 'TABLE',
  10: 'EXTERNAL',
  11: 'PROXY',
  12: 'SPACER',
  16: 'SNAPSHOT',
  17: 'VECTOR',
};

/** The low four bits of "effect"; the next three are the direction. */
export const EFFECTS: TextEffect[] = ['none', ...TEXT_EFFECTS];

export const PARAMETER_TYPES = ['int', 'double', 'string', 'bool', 'choice'] as const;
