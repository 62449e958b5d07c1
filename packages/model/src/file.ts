import type { Color, Index, Pair, Sides, Sparse } from './basics.ts';
import type { Group } from './group.ts';

/** A file that a theme carries, in a format that browsers read. It has `bytes`, which may be lazy, or a `url`. */
export interface Asset {
  /** A media type, such as "image/png". */
  type: string;
  bytes?: Uint8Array;
  /** Only a file that a bundler emitted has this. A reader of theme files never sets it. */
  url?: string;
}

export interface Image {
  name: string;
  /** This is in pixels, and may be computed when first read. */
  size: Pair;
  /**
   * This is absent when the theme does not carry the image, or has it in a format that we do not read. `missing` then
   * says which.
   */
  asset?: Asset;
  missing?: string;
  /** A grey JPEG that is the alpha channel of `asset`, whose colours are then premultiplied. */
  alpha?: Asset;
}

/** One of an image set's pictures, and the part sizes that it is for. */
export interface ImageSetEntry {
  image: Index;
  min: Pair;
  max: Pair;
  /** Each side that is not 0 overrides the description's. */
  border: Sides;
  borderScaleBy: number;
}

export interface ImageSet {
  name: string;
  entries: ImageSetEntry[];
}

/** A named asset: a font under the name that descriptions use, or a sound sample. */
export interface NamedAsset {
  name: string;
  /** The file's name in the theme's sources. */
  file: string;
  asset: Asset;
}

/** A TEXTBLOCK style. Its `base` is the tag "DEFAULT". Order matters, so tags are pairs of name and format. */
export interface TextStyle {
  tags: [string, string][];
}

export interface ColorClass {
  color: Color;
  color2: Color;
  color3: Color;
}

export interface TextClass {
  /** An empty name keeps the description's font. */
  font: string;
  /** 0 keeps the description's size; a negative one is a percentage of it. */
  size: number;
}

export interface SizeClass {
  min: Pair;
  max: Pair;
}

export interface Plugin {
  source: string;
  param: string;
}

export interface Translation {
  locale: string;
  domain: string;
  messages: Record<string, string>;
}

export interface SourceFile {
  name: string;
  text: string;
}

/** Engine code that is loaded only for a file that needs it. See `featuresOf`. */
export type Feature =
  | 'container'
  | 'curves'
  | 'external'
  | 'group'
  | 'image'
  | 'map'
  | 'parameters'
  | 'proxy'
  | 'script'
  | 'sound'
  | 'textblock'
  | 'text-effects';

/** A theme, whichever format it came from. Read its records with `lookUp`. */
export interface EdjeFile {
  features: Feature[];
  /** The EFL release whose compiler made it, or whose rules it follows. A few layout rules depend on it. */
  eflVersion: Pair;
  baseScale: number;
  data: Record<string, string>;
  /** Each may be lazy, and may throw an `EdjeLoadError` when first read. `completeGroup` fills in its defaults. */
  groups: Record<string, Sparse<Group>>;
  /** This maps each alias to the name of a group. */
  groupAliases: Record<string, string>;
  images: Image[];
  imageSets: ImageSet[];
  fonts: NamedAsset[];
  samples: NamedAsset[];
  /** This maps each tone's name to its frequency, in hertz. */
  tones: Record<string, number>;
  plugins: Record<string, Plugin>;
  styles: Record<string, TextStyle>;
  colorClasses: Record<string, ColorClass>;
  /** This maps each colour class to its parent in the `color_tree`. */
  colorParents: Record<string, string>;
  textClasses: Record<string, TextClass>;
  sizeClasses: Record<string, SizeClass>;
  translations: Translation[];
  /** The EDC that it was built from, the top file first; may be lazy or empty. */
  sources: SourceFile[];
}
