import { MAX_CSS_LENGTH } from '../limits.ts';

/** The CSS functions that can neither make a request nor read the page. */
const SAFE_FUNCTIONS = new Set(
  [
    'rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark',
    'linear-gradient radial-gradient conic-gradient',
    'repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient',
    'blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia',
    'circle ellipse inset polygon rect xywh path shape',
    'calc min max clamp round mod rem abs sign sin cos tan asin acos atan atan2 pow sqrt hypot exp log var',
  ].flatMap((names) => names.split(' ')),
);

/** The only string that a value may hold. */
const PATH_DATA = /(path\(\s*(?:(?:nonzero|evenodd)\s*,\s*)?)(?:"[\w ,.+-]*"|'[\w ,.+-]*')/gi;

/** Says why a value may not stand in a `css` block, or gives undefined when it may. */
export function paintValueProblem(value: string): string | undefined {
  if (value.length > MAX_CSS_LENGTH) return `it is longer than ${MAX_CSS_LENGTH} characters`;
  const bare = value.replace(PATH_DATA, '$1').toLowerCase();

  let depth = 0;
  for (const [token] of bare.matchAll(/[\w-]+\(?|[()]/g)) {
    const name = token.slice(0, -1);
    if (token.endsWith('(')) {
      if (name && !SAFE_FUNCTIONS.has(name)) return `${name}() is not allowed`;
      depth++;
    } else if (token === ')' && --depth < 0) break;
  }
  // With no escapes, comments or strings, a function's name cannot be disguised, and the value cannot end early.
  const stray = /[^\w \t\r\n#%(),.+*/-]|\/\*/.exec(bare)?.[0];
  if (stray) return `${JSON.stringify(stray)} is not allowed`;
  if (depth !== 0) return 'its brackets do not match';
  // Any other property of the page could hold a url().
  if (/var\((?!\s*--edje-)/.test(bare)) return 'var() may only read properties whose names start with --edje-';
  return undefined;
}
