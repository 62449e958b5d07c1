import type { AspectMode, Pair, Sides } from '@elementary-dom/model';
import type { Rect } from '../util/geometry.ts';
import type { Instance } from './instance.ts';

/** These are Evas's size hints. */
export interface Hints {
  min: Pair;
  /** A side of -1 has no bound. */
  max: Pair;
  /** This is a width and a height. With 0, the shape is free. */
  aspect: Pair;
  aspectMode: AspectMode;
  /** An alignment of -1 fills the cell. */
  align: Pair;
  weight: Pair;
  padding: Sides;
}

/**
 * This is what a SWALLOW, GROUP or EXTERNAL holds, or one child of a BOX or TABLE. A spacer has no element or instance.
 */
export interface Content extends Hints {
  element?: Element;
  instance?: Instance;
  /** With this name, the element is a `<slot>` that the engine has made. With no DOM there is none. */
  slot?: string;
  /**
   * This tells whether the view keeps `min` equal to the element's own size, calling `invalidate` when that changes.
   */
  measured?: boolean;
  /** An element with the attribute `data-scrolls` asks for `min` as its natural size, and makes do with less. */
  scrolls?: boolean;
  /** Only a container's child has these four: a name, a cell in a TABLE, and a box in the group's coordinates. */
  name?: string;
  position?: Pair;
  span?: Pair;
  box?: Rect;
}

export const createContent = (fields: Partial<Content>): Content => ({
  min: [0, 0],
  max: [-1, -1],
  aspect: [0, 0],
  aspectMode: 'none',
  align: [0.5, 0.5],
  weight: [0, 0],
  padding: [0, 0, 0, 0],
  ...fields,
});
