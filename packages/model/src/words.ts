// The words that a field of the model may hold. An .edj stores a word as its place, so each list keeps EFL's order.
import type { AspectPreference } from './description.ts';
import type { AspectMode, ShadowDirection, TextEffect } from './part.ts';

export const TEXT_EFFECTS: readonly TextEffect[] = [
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
export const SHADOW_DIRECTIONS: readonly ShadowDirection[] = [
  'bottom-right',
  'bottom',
  'bottom-left',
  'left',
  'top-left',
  'top',
  'top-right',
  'right',
];
export const ASPECT_MODES: readonly AspectMode[] = ['none', 'neither', 'horizontal', 'vertical', 'both'];
export const ASPECT_PREFERENCES: readonly AspectPreference[] = ['none', 'vertical', 'horizontal', 'both', 'source'];
export const ENTRY_MODES = ['none', 'plain', 'editable', 'password'] as const;
export const SELECT_MODES = ['default', 'explicit'] as const;
export const CURSOR_MODES = ['under', 'before'] as const;
export const POINTER_MODES = ['autograb', 'nograb', 'nograb-norepeat'] as const;
export const MIDDLES = ['default', 'none', 'solid'] as const;
export const HOMOGENEITIES = ['none', 'table', 'item'] as const;
export const ORIENTATIONS = ['auto', 'ltr', 'rtl'] as const;
