import { findColorClass } from '../../../core/classes.ts';
import type { Instance } from '../../../core/instance.ts';
import { classColor, scaled, tintedColor, type Tint } from '../../../dom/color.ts';
import { px, type Style } from '../../../dom/styled-element.ts';
import { textShadows } from '../../text-effects/shadows.ts';
import { cssFont } from '../../text/fonts.ts';
import { fontNameOf, type Format, type InkKey } from '../markup/format.ts';
import type { Ink } from '../markup/ink.ts';
import type { Ruler } from '../typesetting/ruler.ts';

/**
 * This is a format as CSS. Markup gives it only numbers, words from lists, a quoted font name and letters for a colour.
 */
export interface FormatCss {
  text: Style;
  /** An element has one colour and one place for its lines, so each of these needs an element of its own. */
  lines: Style[];
  backing?: string;
}

function inkColor(instance: Instance, { color, name, colorClass }: Ink, tint: Tint): string {
  // A class that the theme lacks leaves a plain colour in force, where there is one.
  if (colorClass && (findColorClass(instance, colorClass) || !(name || color[3])))
    return scaled(classColor(instance, colorClass), tint.color);
  // A server cannot ask, and leaves a name that is no colour for the browser to drop.
  return name && (globalThis.CSS?.supports('color', name) ?? true)
    ? scaled(name, tint.color)
    : tintedColor(color, tint);
}

function linesOf({ underline, underlineHeight, strikethrough, dashWidth, dashGap }: Format, ink: Inker): Style[] {
  const thickness = Math.max(1, Math.trunc(underlineHeight));
  const under = (key: InkKey, offset: number): Style => ({
    'text-decoration-line': 'underline',
    'text-decoration-color': ink(key),
    'text-decoration-thickness': px(thickness),
    'text-decoration-skip-ink': 'none',
    'text-underline-offset': px(offset),
  });
  const lines: Style[] = [];
  if (underline === 'single' || underline === 'double') lines.push(under('underline_color', 1));
  if (underline === 'double') lines.push(under('underline2_color', 1 + 2 * thickness));
  if (underline === 'dashed') {
    const dashes = `90deg,${ink('underline_dash_color')} 0 ${px(dashWidth)},#0000 0 ${px(dashWidth + dashGap)}`;
    lines.push({
      background: `repeating-linear-gradient(${dashes}) 0 100%/100% 1px no-repeat`,
      'padding-bottom': '1px',
    });
  }
  if (strikethrough) {
    const color = ink('strikethrough_color');
    lines.push({
      'text-decoration-line': 'line-through',
      'text-decoration-color': color,
      'text-decoration-thickness': '1px',
    });
  }
  return lines;
}

type Inker = (key: InkKey) => string;

/** Gives all of a format but its font. */
export function decorationsOf(instance: Instance, format: Format, tint: Tint): FormatCss {
  const ink: Inker = (key) => inkColor(instance, format.inks[key], tint);
  const text: Style = { color: ink('color') };
  if (format.effect !== 'none') {
    text['text-shadow'] = textShadows(format.effect, format.shadowDirection, {
      outline: ink('outline_color'),
      shadow: ink('shadow_color'),
      glow: ink('glow_color'),
      glow2: ink('glow2_color'),
    });
  }
  return { text, lines: linesOf(format, ink), backing: format.backing ? ink('backing_color') : undefined };
}

export function cssOfFormat(instance: Instance, format: Format, ruler: Ruler, tint: Tint, lineHeight = 0): FormatCss {
  const css = decorationsOf(instance, format, tint);
  // The shorthand resets the line's height, so the two change together.
  css.text.font = cssFont(fontNameOf(format), ruler.sizeOf(format), instance.file).replace(
    'px ',
    `px/${px(lineHeight)} `,
  );
  return css;
}
