import type { Layout } from '../core/layout.ts';
import type { Style } from './styled-element.ts';

/** What a shared layout looks like. Every object with that layout copies it, and works out no style of its own. */
export interface Drawing {
  /** By part; undefined where it shows nothing. */
  styles: (Style | undefined)[];
  /** The parts that show, in order. */
  shown: number[];
  /** Their elements, where an object began with this layout. One that is only passed through needs none. */
  elements: DocumentFragment | undefined;
}

export const drawings = new WeakMap<Layout, Drawing>();
