import { modeOf } from '../support/modes.ts';
import type { Side } from './place.ts';

/** The side of its anchor that a popover prefers. */
export type Placement = 'top' | 'bottom' | 'start' | 'end';

const SIDES = { top: 'top', bottom: 'bottom', start: 'left', end: 'right' } as const;

/** The side that an element's `placement` attribute names. */
export function sideOf(element: Element, fallback: Placement): Side {
  const others = Object.keys(SIDES).filter((each) => each !== fallback) as Placement[];
  return SIDES[modeOf(element, 'placement', [fallback, ...others])];
}
