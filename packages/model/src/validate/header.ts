import { ALL_FEATURES } from '../features.ts';
import type { EdjeFile, Image, NamedAsset } from '../file.ts';
import { MAX_GROUPS, MAX_IMAGE_PIXELS, MAX_NUMBER } from '../limits.ts';
import {
  between,
  color,
  four,
  indexOf,
  isObject,
  list,
  must,
  number,
  oneOf,
  overLimit,
  pair,
  record,
  shape,
  text,
  tuple,
  type Check,
} from './checks.ts';

/** An asset as a container stores it: with the name of the entry that holds its bytes, and never with a URL. */
export interface StoredAsset {
  type: string;
  entry: string;
}

type Stored<T, Key extends keyof T> = Omit<T, Key> & { [Asset in keyof Pick<T, Key>]: StoredAsset };

/** An `EdjeFile` with the name of an entry in place of each thing that is read only when used. */
export interface Header extends Omit<EdjeFile, 'groups' | 'images' | 'fonts' | 'samples' | 'sources'> {
  groups: Record<string, string>;
  images: Stored<Image, 'asset' | 'alpha'>[];
  fonts: Stored<NamedAsset, 'asset'>[];
  samples: Stored<NamedAsset, 'asset'>[];
  sources: { name: string; entry: string }[];
}

/** A browser must never take an asset for a page or a script. Only SVG may be XML, and only as an image. */
function asset(family: string): Check {
  const safe = new RegExp(`^(${family}/(?!xml$)[a-z\\d.-]+|application/octet-stream)$`);
  const isSafe = (type: unknown): boolean =>
    typeof type === 'string' && (safe.test(type) || (family === 'image' && type === 'image/svg+xml'));
  return shape({ type: must(`a media type such as ${family}/…`, isSafe), entry: text });
}

const image = shape(
  { name: text, size: pair(between(0, MAX_NUMBER)) },
  { asset: asset('image'), alpha: asset('image'), missing: text },
);
const namedAssets = (family: string): Check => list(shape({ name: text, file: text, asset: asset(family) }));
const bounds = { min: pair(number), max: pair(number) };
const imageSetEntry = shape({ image: indexOf('images', 0), ...bounds, border: four(number), borderScaleBy: number });

const FIELDS: Record<keyof Header, Check> = {
  features: list(oneOf(...ALL_FEATURES)),
  eflVersion: pair(number),
  baseScale: between(1 / MAX_NUMBER, MAX_NUMBER),
  data: record(text),
  groups: record(text, MAX_GROUPS),
  groupAliases: record(text, MAX_GROUPS),
  images: list(image),
  imageSets: list(shape({ name: text, entries: list(imageSetEntry) })),
  fonts: namedAssets('font'),
  samples: namedAssets('audio'),
  tones: record(number),
  plugins: record(shape({ source: text, param: text })),
  styles: record(shape({ tags: list(tuple(text, text)) })),
  colorClasses: record(shape({ color, color2: color, color3: color })),
  colorParents: record(text),
  textClasses: record(shape({ font: text, size: number })),
  sizeClasses: record(shape(bounds)),
  translations: list(shape({ locale: text, domain: text, messages: record(text) })),
  sources: list(shape({ name: text, entry: text })),
};

const header = shape(FIELDS);

/** Does for all of a file but its groups what `validateGroup` does for a group. */
export function validateHeader(stored: unknown): Header {
  const images = isObject(stored) && Array.isArray(stored.images) ? stored.images.length : 0;
  const copy = header(stored, { path: [], items: 0, counts: { images } }) as Header;
  for (const { name, size, asset } of copy.images) {
    // An SVG is drawn at the size of its part, so its own size costs nothing.
    if (asset?.type === 'image/svg+xml') continue;
    const pixels = size[0] * size[1];
    if (pixels > MAX_IMAGE_PIXELS) throw overLimit(`pixels in "${name}"`, pixels, MAX_IMAGE_PIXELS);
  }
  return copy;
}
