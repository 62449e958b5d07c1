import type { Theme, ThemeLoadOptions, ThemeSource } from './theme.ts';

export interface ThemeOrderOptions extends ThemeLoadOptions {
  /** Gives the URL of a theme from its name, which is an item with no dot and no slash. The default is `NAME.edj`. */
  locate?(name: string): string | URL;
}

/** In an order, this names the built-in theme. */
const BUILT_IN = 'default';

/** Colons part the items. One that is escaped does not, nor does one in the `scheme://host:port` of a URL. */
const ITEM = /(?:(?:https?|file):\/\/[^/]*)?(?:\\:|[^:])*/g;

/** The name that each file of an order was asked for by. */
const names = new WeakMap<object, string>();

function sourceOf(item: string, locate: NonNullable<ThemeOrderOptions['locate']>): ThemeSource {
  if (/[./]/.test(item)) return item;
  const url = new URL(locate(item), globalThis.document?.baseURI ?? 'file:///');
  names.set(url, item);
  return url;
}

function itemOf(source: ThemeSource): string {
  const isUrl = typeof source === 'string' || source instanceof URL;
  const name = isUrl ? (names.get(source as URL) ?? `${source}`) : (source as File).name || (source as Response).url;
  return (name || 'unnamed').replaceAll(':', '\\:');
}

/** The base files as Elementary writes them, such as "dark:site:default". */
export function themeOrder(theme: Theme): string {
  const { base } = theme.layers;
  const items = base.map(({ source }) => itemOf(source));
  const firstLate = base.findIndex(({ isLate }) => isLate);
  if (firstLate >= 0) items.splice(firstLate, 0, BUILT_IN);
  return [...items, BUILT_IN].join(':');
}

/** Replaces the base files, as `setBase` does, by those of an order such as "dark:site". */
export async function setThemeOrder(theme: Theme, order: string, options: ThemeOrderOptions = {}): Promise<void> {
  const { signal, locate = (name) => `${name}.edj` } = options;
  const items = order.match(ITEM)!.flatMap((item) => item.trim().replaceAll('\\:', ':') || []);
  const sources = items.filter((item) => item !== BUILT_IN).map((item) => sourceOf(item, locate));
  await theme.setBase(...sources, { signal, builtInAt: [...items, BUILT_IN].indexOf(BUILT_IN) });
}
