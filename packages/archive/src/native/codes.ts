import type { PartType, ShadowDirection, TextEffect } from '@elementary-dom/model';

// The numbers that an .edj stores for the model's names. In a list, a name's place is its number.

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
export const EFFECTS: TextEffect[] = [
  'none',
  'none',
  'outline',
  'soft-outline',
  'shadow',
  'soft-shadow',
  'outline-shadow',
  'outline-soft-shadow',
  'far-shadow',
  'far-soft-shadow',
  'glow',
];
export const DIRECTIONS: ShadowDirection[] = [
  'bottom-right',
  'bottom',
  'bottom-left',
  'left',
  'top-left',
  'top',
  'top-right',
  'right',
];

export const ENTRY_MODES = ['none', 'plain', 'editable', 'password'] as const;
export const SELECT_MODES = ['default', 'explicit'] as const;
export const CURSOR_MODES = ['under', 'before'] as const;
export const ASPECT_MODES = ['none', 'neither', 'horizontal', 'vertical', 'both'] as const;
export const POINTER_MODES = ['autograb', 'nograb', 'nograb-norepeat'] as const;
export const ASPECT_PREFERENCES = ['none', 'vertical', 'horizontal', 'both', 'source'] as const;
export const MIDDLES = ['default', 'none', 'solid'] as const;
export const HOMOGENEITIES = ['none', 'table', 'item'] as const;
export const PARAMETER_TYPES = ['int', 'double', 'string', 'bool', 'choice'] as const;
export const ORIENTATIONS = ['auto', 'ltr', 'rtl'] as const;
