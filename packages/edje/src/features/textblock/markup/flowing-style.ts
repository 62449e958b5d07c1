import { lookUp, type EdjeFile, type TextStyle } from '@elementary-dom/model';
import { buildContent } from './content.ts';
import type { Format } from './format.ts';
import { resolveStyles } from './style.ts';

const bases = new WeakMap<TextStyle, Format>();

/** Gives the format of plain text in one of a file's styles. */
export function baseOf(file: EdjeFile, style: TextStyle): Format {
  if (!bases.has(style))
    bases.set(
      style,
      buildContent(
        '',
        resolveStyles([style], (name) => lookUp(file.textClasses, name)),
      ).base,
    );
  return bases.get(style)!;
}

const BREAKS: Record<Format['wrap'], Record<string, string>> = {
  none: { 'overflow-wrap': 'break-word' },
  word: { 'overflow-wrap': 'normal' },
  mixed: { 'overflow-wrap': 'break-word' },
  char: { 'line-break': 'anywhere' },
};

export const alignOf = ({ align }: Format): string =>
  typeof align === 'string' ? align : align < 0.25 ? 'left' : align > 0.75 ? 'right' : 'center';

/** Gives what a format says of its font's weight and slant. The family and the size are the page's. */
export function flowingFont({ weight, slant }: Format): Record<string, string | undefined> {
  return {
    'font-weight': /bold|black|heavy/i.test(weight) ? 'bold' : undefined,
    'font-style': /italic|oblique/i.test(slant) ? 'italic' : undefined,
  };
}

/** Gives the CSS with which the browser sets a TEXTBLOCK's lines. With `mayWrap`, they break even if the style says not. */
export function flowingStyle(format: Format, mayWrap: boolean): Record<string, string | undefined> {
  const isCut = format.ellipsis >= 0 && format.wrap === 'none';
  return {
    ...flowingFont(format),
    ...BREAKS[format.wrap],
    'white-space': format.wrap !== 'none' || (mayWrap && !isCut) ? 'pre-wrap' : 'pre',
    'text-align': alignOf(format),
    'text-overflow': isCut ? 'ellipsis' : undefined,
  };
}
