import type { Color, Description, Index, Pair, Sides } from '@elementary-dom/model';
import type { Point, Rect } from '../util/geometry.ts';

/** The one line of a TEXT part. Its box, in the group's coordinates, is the text's own and includes `padding`. */
export interface SolvedLine extends Rect {
  /** The text itself is not here: labels of one width share their layout. `shownText` gives it. */
  isEmpty: boolean;
  font: string;
  /** In Edje's units, after scaling and fitting. */
  size: number;
  /** Where to cut, as in `TextDescription.ellipsis`; -1 when the text is shown whole. */
  ellipsis: number;
  /** The room that the part's effect takes around the glyphs. */
  padding: Sides;
}

export interface SolvedImage {
  /** In `EdjeFile.images`; `NONE` shows nothing. */
  index: Index;
  border: Sides;
  /** How many pixels one pixel of the border takes. */
  borderScale: number;
}

export type Vector = [x: number, y: number, z: number];

/** All that a map is worked out from, as lists of numbers, so that two can be blended. */
export interface MapInputs {
  rotationCenter: Pair;
  rotation: Vector;
  zoomCenter: Pair;
  zoom: Pair;
  /** Four channels for each of the four corners. */
  colors: number[];
  /** Its place, its colour and the ambient colour. */
  light?: [...Vector, ...Color, ...Color];
  perspective?: [...Vector, focal: number];
}

export interface SolvedMap {
  /** Where the painted box's corners land, clockwise from the top left, in the group's coordinates. */
  corners: Point[];
  /** What each corner is multiplied by, light included. */
  colors: Color[];
  /** Whether back-face culling hides the part. */
  culled: boolean;
}

/** Where a part is and what it shows: the solver's whole result. Each layout makes a new one. */
export interface Solved extends Rect {
  /** The state that it was solved from; in a blend, the one that the part still counts as being in. */
  description: Description;
  /** The box before it was cut to whole pixels. */
  exactStart: Pair;
  exactLength: Pair;
  /** The size that its corners gave it, before its own bounds. The rest is what the group lacks. */
  offered: Pair;
  visible: boolean;
  noRender: boolean;
  clipTo: Index;
  /** After the colour class, before clippers. */
  color: Color;
  color2: Color;
  color3: Color;
  /** TEXT: the size of the font before scaling. */
  fontSize: number;
  textAlign: Pair;
  /** Set during a transition. `from` is itself a blend after an interrupted CURRENT transition. */
  blend?: { from: Solved; to: Solved; position: number };
  line?: SolvedLine;
  image?: SolvedImage;
  /** IMAGE and PROXY: one tile, relative to the part. */
  fill?: Rect;
  /** These are the boxes of a BOX's or TABLE's children, in the group's coordinates. */
  itemBoxes?: Rect[];
  /** The numbers that `map` is worked out from, kept so that they can be blended. */
  mapInputs?: MapInputs;
  map?: SolvedMap;
}
