import type { Color, Description, Index, Pair, Sides } from '@elementary-dom/model';
import type { Point, Rect } from '../util/geometry.ts';

/**
 * This is the one line of a TEXT part. Its box, in the group's coordinates, is the text's own and includes `padding`.
 */
export interface SolvedLine extends Rect {
  /** The text itself is not kept here, so that labels of one width can share their layout. `shownText` gives it. */
  isEmpty: boolean;
  font: string;
  /** The size is in Edje's units, after scaling and fitting. */
  size: number;
  /** This is where the text is cut, as in `TextDescription.ellipsis`. It is -1 when the text is shown whole. */
  ellipsis: number;
  /** This is the room that the part's effect takes around the glyphs. */
  padding: Sides;
}

export interface SolvedImage {
  /** This is an index into `EdjeFile.images`. `NONE` shows nothing. */
  index: Index;
  border: Sides;
  /** This is how many pixels one pixel of the border takes. */
  borderScale: number;
}

export type Vector = [x: number, y: number, z: number];

/** This describes all that a map is worked out from, as lists of numbers, so that two can be blended. */
export interface MapInputs {
  rotationCenter: Pair;
  rotation: Vector;
  zoomCenter: Pair;
  zoom: Pair;
  /** The list has four channels for each of the four corners. */
  colors: number[];
  /** The list has the light's place, its colour and the ambient colour. */
  light?: [...Vector, ...Color, ...Color];
  perspective?: [...Vector, focal: number];
}

export interface SolvedMap {
  /** This is where the painted box's corners land, clockwise from the top left, in the group's coordinates. */
  corners: Point[];
  /** This is what each corner is multiplied by, light included. */
  colors: Color[];
  /** This tells whether back-face culling hides the part. */
  culled: boolean;
}

/**
 * This is the solver's result for one part: where it is and what it shows. It is never changed once its layout is made.
 */
export interface Solved extends Rect {
  /** The part was solved from this state. In a transition, it is the one that the part still counts as being in. */
  description: Description;
  /** This is the box before it was cut to whole pixels. */
  exactStart: Pair;
  exactLength: Pair;
  /**
   * This is the size that the part's corners gave it, before its own bounds. Any more than that is what the group
   * lacks.
   */
  offered: Pair;
  visible: boolean;
  noRender: boolean;
  clipTo: Index;
  /** The colours include the colour class, but not the clippers. */
  color: Color;
  color2: Color;
  color3: Color;
  /** In a TEXT part, this is the size of the font before scaling. */
  fontSize: number;
  textAlign: Pair;
  /** This is set during a transition. `from` is itself a blend after an interrupted CURRENT transition. */
  blend?: { from: Solved; to: Solved; position: number };
  line?: SolvedLine;
  image?: SolvedImage;
  /** In an IMAGE or PROXY, this is the box of one tile, relative to the part. */
  fill?: Rect;
  /** These are the boxes of a BOX's or TABLE's children, in the group's coordinates. */
  itemBoxes?: Rect[];
  /** These are the numbers that `map` is worked out from, kept so that they can be blended. */
  mapInputs?: MapInputs;
  map?: SolvedMap;
}
