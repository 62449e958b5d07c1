import type { StandardPropertiesHyphen } from 'csstype';

/** What a description's `css { }` block may set: properties that paint, and change no geometry. */
export const PAINT_PROPERTIES = [
  'backdrop-filter',
  'background-clip',
  'background-image',
  'background-position',
  'background-repeat',
  'background-size',
  'border-radius',
  'box-shadow',
  'clip-path',
  'cursor',
  'filter',
  'mask-image',
  'mix-blend-mode',
  'outline',
  'outline-offset',
  'text-decoration',
  'text-shadow',
  'text-underline-offset',
] as const satisfies readonly (keyof StandardPropertiesHyphen)[];

export type PaintProperty = (typeof PAINT_PROPERTIES)[number];

export type PaintStyle = Partial<Record<PaintProperty, string>>;
