import type { StandardPropertiesHyphen } from 'csstype';

/** The properties of a `css { }` block that paint, and change no geometry. */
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

/** The properties of a `css { }` block that set text. With any of them, the browser sets the part's text. */
export const TEXT_PROPERTIES = [
  // The shorthand comes first, since it resets the others.
  'font',
  'font-family',
  'font-size',
  'font-style',
  'font-variant-numeric',
  'font-weight',
  'letter-spacing',
  'line-height',
  'text-transform',
  'white-space',
] as const satisfies readonly (keyof StandardPropertiesHyphen)[];

/** All that a `css { }` block may set. `contain` keeps the size of a SWALLOW's content from counting. */
export const CSS_PROPERTIES = [...PAINT_PROPERTIES, ...TEXT_PROPERTIES, 'contain'] as const;

export type PaintProperty = (typeof CSS_PROPERTIES)[number];

export type PaintStyle = Partial<Record<PaintProperty, string>>;

/** The properties whose values the engine itself reads, and the values that it knows. */
export const CSS_KEYWORDS: Partial<Record<PaintProperty, readonly string[]>> = {
  font: ['inherit'],
  'white-space': ['normal', 'nowrap', 'pre', 'pre-line', 'pre-wrap'],
  contain: ['size', 'inline-size'],
};

export const hasTextProperties = (css: PaintStyle): boolean => TEXT_PROPERTIES.some((property) => css[property]);
