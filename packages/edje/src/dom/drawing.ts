import type { Layout } from '../core/layout.ts';
import type { Style } from './styled-element.ts';

/**
 * A drawing is what a shared layout looks like. Every object with that layout copies it, and works out no style of its
 * own.
 */
export interface Drawing {
  /** The list goes by the parts' indexes, and has `undefined` for a part that shows nothing. */
  styles: (Style | undefined)[];
  /** These are the parts that show, in order. */
  shown: number[];
  /**
   * These are their elements, kept where an object began with this layout. A layout that is only passed through needs
   * none.
   */
  elements: DocumentFragment | undefined;
}

export const drawings = new WeakMap<Layout, Drawing>();
