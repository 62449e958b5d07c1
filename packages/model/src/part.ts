import type { Index, Pair, Sides } from './basics.ts';
import type { Description } from './description.ts';

export type PartType =
  | 'RECT'
  | 'TEXT'
  | 'IMAGE'
  | 'SWALLOW'
  | 'TEXTBLOCK'
  | 'GROUP'
  | 'BOX'
  | 'TABLE'
  | 'EXTERNAL'
  | 'PROXY'
  | 'SPACER'
  | 'SNAPSHOT'
  | 'VECTOR';

export type TextEffect =
  | 'none'
  | 'outline'
  | 'soft-outline'
  | 'shadow'
  | 'soft-shadow'
  | 'outline-shadow'
  | 'outline-soft-shadow'
  | 'far-shadow'
  | 'far-soft-shadow'
  | 'glow';

export type ShadowDirection =
  'bottom-right' | 'bottom' | 'bottom-left' | 'left' | 'top-left' | 'top' | 'top-right' | 'right';

export interface Dragable {
  /** 0 does not move, 1 counts from the left or top, and -1 from the right or bottom. */
  direction: Pair;
  step: Pair;
  count: Pair;
  confine: Index;
  threshold: Index;
  /** The dragable that gets this part's pointer events. */
  events: Index;
}

export type AspectMode = 'none' | 'neither' | 'horizontal' | 'vertical' | 'both';

/** A child that a BOX or TABLE starts with. */
export interface PackItem {
  type: 'GROUP' | 'SPACER';
  name: string;
  source: string;
  min: Pair;
  prefer: Pair;
  max: Pair;
  /** The item is repeated this many times, across and down. */
  spread: Pair;
  padding: Sides;
  /** A value of -1 makes the item fill its cell. */
  align: Pair;
  weight: Pair;
  aspect: Pair;
  aspectMode: AspectMode;
  options: string;
  /** The column comes first, then the row. */
  position: Pair;
  span: Pair;
}

export interface Entry {
  mode: 'none' | 'plain' | 'editable' | 'password';
  multiline: boolean;
  selectMode: 'default' | 'explicit';
  cursorMode: 'under' | 'before';
  /** The groups of `source2` to `source6`: selection over, cursor under and over, anchor under and over. */
  sources: string[];
}

/** A name and a description that the author offers to code generators. */
export interface Api {
  name: string;
  description: string;
}

export interface Part {
  name: string;
  type: PartType;
  /** A GROUP's group, an EXTERNAL's type, or what a TEXTBLOCK draws under its selection. */
  source: string;
  clipTo: Index;
  /** How many of the parts that follow are its direct children; each is followed by its own. */
  nestedChildren: number;
  scale: boolean;
  noRender: boolean;
  antiAlias: boolean;
  mouseEvents: boolean;
  repeatEvents: boolean;
  /** These are Evas's event flags, of which 1 is ON_HOLD. */
  ignoreFlags: number;
  maskFlags: number;
  pointerMode: 'autograb' | 'nograb' | 'nograb-norepeat';
  preciseIsInside: boolean;
  alternateFontMetrics: boolean;
  effect: TextEffect;
  shadowDirection: ShadowDirection;
  entry: Entry;
  /** Whether the author offers it to screen readers. */
  access: boolean;
  required: boolean;
  api: Api;
  dragable: Dragable;
  items: PackItem[];
  /** This is never empty. The first is the default state, whatever its name. */
  descriptions: Description[];
}
