import { cssString } from '../../core/css-group.ts';

/** Edje draws text at 75 dpi. */
export const PIXELS_PER_UNIT = 75 / 72;

export interface CssFont {
  style: string;
  weight: string;
  stretch: string;
  families: string;
}

const WEIGHTS = [
  'thin',
  '(extra|ultra).?light',
  'light',
  'regular',
  'medium',
  '[sd]emi.?bold',
  'bold',
  '(extra|ultra).?bold',
  'black',
];
// Longer names hold shorter ones, so they are tried first.
const WEIGHT_ORDER = [1, 5, 7, 0, 2, 4, 6, 8];

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/i;

function cssFamily(name: string): string {
  const family = name
    .trim()
    .replace(/^sans$/i, 'sans-serif')
    .replace(/^mono$/i, 'monospace');
  return GENERIC_FAMILY.test(family) ? family : cssString(family);
}

/** Reads a name such as "Inter,Sans:style=Bold Italic". `ownFamily` gives the CSS name of a font that the theme carries. */
export function parseFontName(name: string, ownFamily: (name: string) => string | undefined): CssFont {
  const [families, ...properties] = name.split(':');
  const fallbacks = /:fallbacks=([^:]*)/.exec(name)?.[1];
  const style = properties.filter((property) => /^(style|weight|slant|width)=/.test(property)).join();
  const says = (word: string): boolean => new RegExp(word, 'i').test(style);
  const weight = WEIGHT_ORDER.find((index) => says(WEIGHTS[index]!)) ?? 3;
  return {
    style: says('italic|oblique') ? 'italic' : 'normal',
    weight: `${weight + 1}00`,
    stretch: ['condensed', 'expanded'].find(says) ?? 'normal',
    families: `${families},${fallbacks ?? ''},Sans`
      .split(',')
      .filter(Boolean)
      .map((family) => ownFamily(family) ?? cssFamily(family))
      .join(),
  };
}
