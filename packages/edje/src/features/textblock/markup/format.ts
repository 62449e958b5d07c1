import type { ShadowDirection, TextEffect } from '@elementary-dom/model';
import type { Command } from './commands.ts';
import { type Ink, NO_INK, parseInk } from './ink.ts';

const INK_KEYS = [
  'color',
  'underline_color',
  'underline2_color',
  'underline_dash_color',
  'outline_color',
  'shadow_color',
  'glow_color',
  'glow2_color',
  'backing_color',
  'strikethrough_color',
] as const;

export type InkKey = (typeof INK_KEYS)[number];

/** This describes how a stretch of text looks: the sum of the style's base and the tags around it. */
export interface Format {
  /** This is undefined until a font is named. Until then, text takes no room and is not drawn. */
  family?: string;
  weight: string;
  slant: string;
  stretch: string;
  fallbacks: string;
  language: string;
  size: number;
  inks: Record<InkKey, Ink>;
  /** "start" and "end" follow the direction of the paragraph. */
  align: number | 'start' | 'end';
  /** This is the text's place in its line, from 0 to 1. With -1 it stands on the baseline. */
  verticalAlign: number;
  /** This overrides the description's vertical alignment of the whole text. */
  blockAlign?: number;
  wrap: 'none' | 'word' | 'char' | 'mixed';
  /** This is where an overlong line is cut, from 0 to 1. With -1 it is never cut. */
  ellipsis: number;
  leftMargin: number;
  rightMargin: number;
  tabWidth: number;
  lineSize: number;
  lineRelativeSize: number;
  lineGap: number;
  lineRelativeGap: number;
  lineFill: number;
  underline: 'off' | 'single' | 'double' | 'dashed';
  underlineHeight: number;
  dashWidth: number;
  dashGap: number;
  strikethrough: boolean;
  backing: boolean;
  effect: TextEffect;
  shadowDirection: ShadowDirection;
  /** This tells whether `replacement`, if there is one, hides the characters. */
  password: boolean;
  replacement: string;
}

export const PLAIN_FORMAT: Format = {
  weight: '',
  slant: '',
  stretch: '',
  fallbacks: '',
  language: '',
  size: 0,
  inks: Object.fromEntries(INK_KEYS.map((key) => [key, NO_INK])) as Record<InkKey, Ink>,
  align: 'start',
  verticalAlign: -1,
  wrap: 'none',
  ellipsis: -1,
  leftMargin: 0,
  rightMargin: 0,
  tabWidth: 32,
  lineSize: 0,
  lineRelativeSize: 0,
  lineGap: 0,
  lineRelativeGap: 0,
  lineFill: 0,
  underline: 'off',
  underlineHeight: 1,
  dashWidth: 6,
  dashGap: 2,
  strikethrough: false,
  backing: false,
  effect: 'none',
  shadowDirection: 'bottom-right',
  password: true,
  replacement: '',
};

/** This is far beyond any screen, and keeps every sum finite. */
const LARGEST = 32_767;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value || 0));
const integer = (value: string, low = -LARGEST): number => clamp(parseInt(value, 10), low, LARGEST);
const percentage = (value: string): number => (value.endsWith('%') ? clamp(parseFloat(value), 0, LARGEST) / 100 : 0);
const fraction = (value: string): number => clamp(parseFloat(value) / (value.endsWith('%') ? 100 : 1), 0, 1);
const margin = (value: string, old: number): number =>
  clamp(integer(value) + (/^[+-]/.test(value) ? old : 0), 0, LARGEST);
const toggle = (value: string, old: boolean): boolean => (value === 'on' ? true : value === 'off' ? false : old);

function oneOf<const Word extends string>(value: string, words: readonly Word[]): NoInfer<Word> {
  return words.find((word) => word === value.replaceAll('_', '-')) ?? words[0]!;
}

const ALIGNS = new Map<string, Format['align']>([
  ['auto', 'start'],
  ['start', 'start'],
  ['locale', 'start'],
  ['end', 'end'],
  ['middle', 0.5],
  ['center', 0.5],
  ['right', 1],
]);
const VERTICAL_ALIGNS = new Map(Object.entries({ middle: 0.5, center: 0.5, bottom: 1, baseline: -1, base: -1 }));

// prettier-ignore
const EFFECTS: TextEffect[] = [
  'none', 'outline', 'soft-outline', 'shadow', 'soft-shadow', 'outline-shadow', 'outline-soft-shadow', 'far-shadow',
  'far-soft-shadow', 'glow',
];
// prettier-ignore
const DIRECTIONS: ShadowDirection[] = [
  'bottom-right', 'bottom', 'bottom-left', 'left', 'top-left', 'top', 'top-right', 'right',
];

/** Reads a name such as "Sans:style=Bold Italic". What it does not mention carries over from the format around it. */
function font(value: string): Partial<Format> {
  const [family, ...options] = value.split(':');
  const changes: Partial<Format> = { family };
  for (const [key, words = ''] of options.map((option) => option.split('='))) {
    const find = (pattern: RegExp): string => pattern.exec(words)?.[0] ?? '';
    if (key === 'style' || key === 'slant') changes.slant = find(/italic|oblique/i);
    if (key === 'style' || key === 'width') changes.stretch = find(/(ultra|extra|semi)?(condensed|expanded)/i);
    if (key === 'style' || key === 'weight')
      changes.weight = find(/(ultra|extra|semi)?(thin|light|book|medium|bold|black)/i);
    if (key === 'fallbacks') changes.fallbacks = words;
    if (key === 'lang') changes.language = words;
  }
  return changes;
}

function style(value: string): Partial<Format> {
  const [effect, direction = ''] = value.split(',');
  return { effect: oneOf(effect!, EFFECTS), shadowDirection: oneOf(direction, DIRECTIONS) };
}

type Setting = (value: string, format: Format) => Partial<Format>;

const SETTINGS = new Map(
  Object.entries<Setting>({
    font,
    style,
    font_size: (value) => ({ size: integer(value, 0) }),
    font_weight: (weight) => ({ weight }),
    font_style: (slant) => ({ slant }),
    font_width: (stretch) => ({ stretch }),
    font_fallbacks: (fallbacks) => ({ fallbacks }),
    lang: (language) => ({ language }),
    color_class: (colorClass, { inks }) => ({ inks: { ...inks, color: { ...inks.color, colorClass } } }),
    align: (value) => ({ align: ALIGNS.get(value) ?? fraction(value) }),
    valign: (value) => ({ verticalAlign: VERTICAL_ALIGNS.get(value) ?? fraction(value) }),
    text_valign: (value) => ({ blockAlign: fraction(value) }),
    wrap: (value) => ({ wrap: value === 'hyphenation' ? 'word' : oneOf(value, ['none', 'word', 'char', 'mixed']) }),
    ellipsis: (value) => ({ ellipsis: parseFloat(value) < 0 || parseFloat(value) > 1 ? -1 : fraction(value) }),
    left_margin: (value, { leftMargin }) => ({ leftMargin: margin(value, leftMargin) }),
    right_margin: (value, { rightMargin }) => ({ rightMargin: margin(value, rightMargin) }),
    tabstops: (value) => ({ tabWidth: integer(value, 1) }),
    linesize: (value) => ({ lineSize: integer(value), lineRelativeSize: 0 }),
    linerelsize: (value) => (value.endsWith('%') ? { lineRelativeSize: percentage(value), lineSize: 0 } : {}),
    linegap: (value) => ({ lineGap: integer(value), lineRelativeGap: 0 }),
    linerelgap: (value) => (value.endsWith('%') ? { lineRelativeGap: percentage(value), lineGap: 0 } : {}),
    linefill: (value) => ({ lineFill: percentage(value) }),
    underline: (value) => ({
      underline: value === 'on' ? 'single' : oneOf(value, ['off', 'single', 'double', 'dashed']),
    }),
    underline_height: (value) => ({ underlineHeight: clamp(parseFloat(value), 0, LARGEST) || 1 }),
    underline_dash_width: (value) => ({ dashWidth: integer(value, 1) }),
    underline_dash_gap: (value) => ({ dashGap: integer(value, 1) }),
    strikethrough: (value, format) => ({ strikethrough: toggle(value, format.strikethrough) }),
    backing: (value, format) => ({ backing: toggle(value, format.backing) }),
    password: (value, format) => ({ password: toggle(value, format.password) }),
    replacement_char: (replacement) => ({ replacement }),
  }),
);

for (const key of INK_KEYS) SETTINGS.set(key, (value, { inks }) => ({ inks: { ...inks, [key]: parseInk(value) } }));

/** These are keys that mean something, but not to a format. */
const READ_ELSEWHERE = ['href', 'text_class', 'font_source'];

/** Applies commands to a copy of a format. Each setting that has no effect here is added to `unsupported`. */
export function applyCommands(format: Format, commands: Command[], unsupported: Set<string>): Format {
  const result = { ...format };
  for (const { key, value } of commands) {
    if (!value) continue;
    const setting = SETTINGS.get(key);
    if (setting) Object.assign(result, setting(value, result));
    else if (!READ_ELSEWHERE.includes(key)) unsupported.add(key);
    if (/^[+-]?\d/.test(value) && Math.abs(parseFloat(value)) > LARGEST) unsupported.add(`${key} past ${LARGEST}`);
    if (key === 'wrap' && value === 'hyphenation') unsupported.add('wrap=hyphenation');
  }
  return result;
}

/** Gives the format's font, named as a TEXT part would name it. */
export function fontNameOf({ family = '', fallbacks, weight, slant, stretch }: Format): string {
  const words = [weight, slant, stretch].filter(Boolean).join(' ');
  return family + (fallbacks && `,${fallbacks}`) + (words && `:style=${words}`);
}
