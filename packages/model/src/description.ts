import type { Color, Index, Pair, Sides } from './basics.ts';
import type { PaintStyle } from './paint-style.ts';

/** One corner of a part: a fraction of another part (or of the group, with `NONE`) plus pixels. */
export interface Relation {
  relative: Pair;
  offset: Pair;
  to: Pair<Index>;
}

export type AspectPreference = 'none' | 'vertical' | 'horizontal' | 'both' | 'source';

/** A place in `EdjeFile.images`, or in `EdjeFile.imageSets` when `set` is true. */
export interface ImageReference {
  id: Index;
  set: boolean;
}

export interface ImageDescription {
  normal: ImageReference;
  /** These are shown in turn during a transition to this state. */
  tweens: ImageReference[];
  border: Sides;
  /** Whether the border grows with the object's scale. */
  borderScale: boolean;
  /** The border is also multiplied by this, unless it is 0. */
  borderScaleBy: number;
  middle: 'default' | 'none' | 'solid';
}

/** How an IMAGE or PROXY covers its part. */
export interface FillDescription {
  smooth: boolean;
  tile: boolean;
  originRelative: Pair;
  originOffset: Pair;
  sizeRelative: Pair;
  sizeOffset: Pair;
}

export interface TextDescription {
  text: string;
  /** The translation domain of `text`. */
  domain: string;
  textClass: string;
  /** A TEXTBLOCK's entry in `EdjeFile.styles`. */
  style: string;
  font: string;
  size: number;
  /** These are the smallest and the largest size. A 0 sets no bound. */
  sizeRange: Pair;
  /** This is shown in place of each character of a password. */
  replacement: string;
  fit: Pair<boolean>;
  fitStep: number;
  fitSizes: number[];
  min: Pair<boolean>;
  max: Pair<boolean>;
  /** A negative x follows the direction of the text. */
  align: Pair;
  /** Where text is cut: 0 keeps its start, 1 its end, and -1 never cuts. */
  ellipsis: number;
  /** The part that gives the font or style, and the path inside it when that is a GROUP. */
  source: Index;
  sourcePath: string;
  /** The part that gives the text, and the path inside it when that is a GROUP. */
  textSource: Index;
  textSourcePath: string;
}

export interface ProxyDescription {
  source: Index;
  sourceVisible: boolean;
  sourceClip: boolean;
}

/** How a BOX or TABLE arranges its children. */
export interface ContainerDescription {
  /** Only a BOX uses this. */
  layout: string;
  fallbackLayout: string;
  /** Only a TABLE uses this. */
  homogeneous: 'none' | 'table' | 'item';
  align: Pair;
  padding: Pair;
  /** Whether the children's size is the part's minimum. */
  min: Pair<boolean>;
}

export interface MapDescription {
  on: boolean;
  smooth: boolean;
  alpha: boolean;
  backfaceCull: boolean;
  perspectiveOn: boolean;
  perspective: Index;
  light: Index;
  rotationCenter: Index;
  /** The angles around x, y and z are in degrees. */
  rotation: [number, number, number];
  zoomCenter: Index;
  zoom: Pair;
  /** Corners count clockwise from the top left. */
  colors: { corner: number; color: Color }[];
}

export interface ExternalParameter {
  name: string;
  type: 'int' | 'double' | 'string' | 'bool' | 'choice';
  value: number | string | boolean;
}

/** One state of a part. Sections that the part's type has no use for keep their defaults. */
export interface Description {
  name: string;
  value: number;
  visible: boolean;
  /** Overrides the part's own `noRender`, unless null. */
  noRender: boolean | null;
  /** The axes for which "limit,…" signals are sent. */
  limit: Pair<boolean>;
  align: Pair;
  fixed: Pair<boolean>;
  /** Whether the author wrote `fixed`. If not, an axis whose two corners share one anchor counts as fixed. */
  fixedIsExplicit: boolean;
  min: Pair;
  /** A value of -1 means that there is no bound. */
  max: Pair;
  /** These stand for EDC's `min: SOURCE` and `max: SOURCE`. */
  minFromSource: boolean;
  maxFromSource: boolean;
  minMultiplier: Pair;
  step: Pair;
  /** These are the least and greatest ratio of width to height. A 0 sets no bound. */
  aspect: Pair;
  aspectPreference: AspectPreference;
  rel1: Relation;
  rel2: Relation;
  scaleOffsets: boolean;
  /** Overrides the part's own `clipTo`, unless `NONE`. */
  clipTo: Index;
  sizeClass: string;
  colorClass: string;
  color: Color;
  color2: Color;
  color3: Color;
  map: MapDescription;
  /** What this part gives to maps that name it as their perspective or light. */
  perspective: { zPlane: number; focal: number };
  /** A VECTOR uses this too, since its SVG is one of the file's images. */
  image: ImageDescription;
  fill: FillDescription;
  text: TextDescription;
  proxy: ProxyDescription;
  container: ContainerDescription;
  parameters: ExternalParameter[];
  css: PaintStyle;
}
