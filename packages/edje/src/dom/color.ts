import { lookUp, type Color, type ColorClass, type EdjeFile } from '@elementary-dom/model';
import { colorClassLineage, findColorClass, tablesOf, type ClassScope } from '../core/classes.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { pageSettings } from '../core/page-settings.ts';
import type { Solved } from '../core/solved.ts';
import { clamp, mixEach } from '../util/numbers.ts';

export type ColorKey = keyof ColorClass;

/** This describes what a part's clippers multiply it by. */
export interface Tint {
  /** This is the product of all their colours, with the values that their classes have in the engine. */
  color: Color;
  /**
   * This is the same product as CSS that follows the page. CSS can multiply only one colour that it looks up, so only
   * the nearest clipper that has a class stays live.
   */
  live?: string | undefined;
}

export const WHITE: Color = [255, 255, 255, 255];

const SUFFIXES = { color: '', color2: '--outline', color3: '--shadow' };

export const isWhite = (color: Color): boolean => color[0] + color[1] + color[2] === 765;

export const times = (color: Color, by: Color): Color =>
  by === WHITE ? color : (color.map((channel, index) => (channel * by[index]!) / 255) as Color);

/** Three decimals tell every byte apart, and are far quicker to print and parse than seventeen. */
const share = (byte: number): number => Math.round(byte / 0.255) / 1000;

export const cssColor = (color: Color): string => `rgba(${color[0]},${color[1]},${color[2]},${share(color[3])})`;

/** Turns a name into the tail of a CSS identifier: "/bg/normal" gives "bg-normal". */
export const dashed = (name: string): string => name.replace(/[^\w\u0080-\uffff]+/g, '-').replace(/^-|-$/g, '');

/** Gives a part's names for `::part()`: its own where that is one word, and one with dashes, which needs no escaping. */
export const partNames = (name: string): string =>
  (/\s/.test(name) || name === dashed(name) ? '' : `${name} `) + dashed(name);

/** Multiplies a CSS colour by the red, green and blue of `by`. `alpha` is a CSS expression. */
export function scaled(css: string, by: Color, alpha = 'alpha'): string {
  if (isWhite(by) && alpha === 'alpha') return css;
  const channels = [...'rgb'].map((name, index) => (by[index] === 255 ? name : `calc(${name}*${share(by[index]!)})`));
  return `rgb(from ${css} ${channels.join(' ')}/${alpha})`;
}

/** A file's data may give a colour class as a CSS colour that is worked out from the page's custom properties. */
export const derivationOf = ({ data }: EdjeFile, name: string): string | undefined => lookUp(data, `web.color:${name}`);

/** This property holds that colour. While the page has not set what it reads, it has no value. */
export const derivedProperty = (name: string): string => `--edje--${dashed(name)}`;

function describeClass(instance: ClassScope, name: string, key: ColorKey): string {
  const names = [...new Set(colorClassLineage(instance.file, name).flat())];
  const found = findColorClass(instance, name);
  let css = cssColor(found?.[key] ?? WHITE);
  for (const tables of found ? tablesOf(instance) : []) {
    const own = tables && names.find((each) => lookUp(tables.colorClasses, each) === found);
    if (!own) continue;
    const dark = lookUp(tables.colorClasses, `${own}@dark`);
    if (dark) css = `light-dark(${css},${cssColor(dark[key])})`;
    if (tables === instance.file && key === 'color' && derivationOf(instance.file, own))
      css = `var(${derivedProperty(own)},${css})`;
    // What was set on this very object outranks the page's CSS.
    if (tables === instance.classes) return css;
    break;
  }
  const properties = new Set(names.map(dashed).filter(Boolean));
  return [...properties].reduceRight((rest, each) => `var(--edje-${each}${SUFFIXES[key]},${rest})`, css);
}

const described = new WeakMap<object, Map<string, string>>();

/** Writes a colour class as CSS: its custom property, then its parents', then the theme's light and dark values. */
export function classColor(instance: ClassScope, name: string, key: ColorKey = 'color'): string {
  if (instance.classes || pageSettings.classes) return describeClass(instance, name, key);
  let known = described.get(instance.file);
  if (!known) described.set(instance.file, (known = new Map()));
  const id = `${key} ${name}`;
  if (!known.has(id)) known.set(id, describeClass(instance, name, key));
  return known.get(id)!;
}

/** Gives the class and the state's own colour, where a result has one class throughout its transition. */
function factors({ blend, description }: Solved, key: ColorKey): [string, Color] | undefined {
  if (!blend) return [description.colorClass, description[key]];
  const [from, to] = [factors(blend.from, key), factors(blend.to, key)];
  return from && from[0] === to?.[0] ? [from[0], mixEach(from[1], to[1], clamp(blend.position, 0, 1))] : undefined;
}

const hasClass = ({ blend, description }: Solved): boolean =>
  blend ? hasClass(blend.from) || hasClass(blend.to) : !!description.colorClass;

/** Gives a result's colour as CSS that follows the page's custom properties. Without a colour class there is none. */
export function liveColor(instance: Instance, solved: Solved, key: ColorKey = 'color'): string | undefined {
  if (!hasClass(solved)) return undefined;
  const single = factors(solved, key);
  if (single) {
    const [name, own] = single;
    const alpha = own[3] < 255 ? `calc(alpha*${own[3] / 255})` : undefined;
    return scaled(classColor(instance, name, key), own, alpha);
  }
  const { from, to, position } = solved.blend!;
  const [start, end] = [from, to].map((each) => liveColor(instance, each, key) ?? cssColor(each[key]));
  return `color-mix(in srgb,${start},${end} ${clamp(position, 0, 1) * 100}%)`;
}

/** Applies a tint to a colour. The tint's alpha is left out, because it becomes the element's opacity. */
export function tintedColor(color: Color, tint: Tint): string {
  if (tint.live) return scaled(tint.live, color, `${color[3] / 255}`);
  return cssColor(tint.color === WHITE ? color : (times(color, tint.color).with(3, color[3]) as Color));
}

/** Gives one of a part's colours as CSS, after its colour class and its clippers. */
export function partColor({ instance, solved }: LivePart, tint: Tint, key: ColorKey = 'color'): string {
  const live = liveColor(instance, solved, key);
  return live ? scaled(live, tint.color) : tintedColor(solved[key], tint);
}
