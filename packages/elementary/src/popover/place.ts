// Where a popover goes. All positions count from the viewport's start, since groups mirror themselves: "left" is the
// start and "right" the end. CSS anchors would not do, as a theme has to be told the side that was chosen.
import type { Size } from '@elementary-dom/edje/toolkit';

export type Side = 'top' | 'bottom' | 'left' | 'right';

export interface Box extends Size {
  x: number;
  y: number;
}

/** What a popover opens beside: an element, or a rectangle in the viewport's coordinates. */
export type Anchor = Element | DOMRect;

export interface Preference {
  side: Side;
  /** Lines up their starts with 0, and their middles with 0.5. */
  align: number;
  /** The pixels between it and its anchor. */
  gap: number;
}

/** Pixels that are kept free at the viewport's edge, for the theme's frame. */
export const MARGIN = 10;
/** With less room than this above and below its anchor, a popover covers the anchor. */
const LEAST_HEIGHT = 120;

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** The viewport and an anchor in it, in the pixels of `element`, which may be zoomed. */
export function measureAround(element: HTMLElement, anchor: Anchor | undefined): { view: Size; box: Box } {
  const zoom = element.currentCSSZoom ?? 1;
  // The root's `clientHeight` is the page's height in quirks mode.
  const [right, bottom] = [document.documentElement.clientWidth, visualViewport!.height * visualViewport!.scale];
  const rect = anchor instanceof Element ? anchor.getBoundingClientRect() : anchor;
  const { x, y, width, height } = rect ?? new DOMRect(right / 2, bottom / 3);
  const start = element.matches(':dir(rtl)') ? right - x - width : x;
  return {
    view: { width: right / zoom, height: bottom / zoom },
    box: { x: start / zoom, y: y / zoom, width: width / zoom, height: height / zoom },
  };
}

/** The room on each side of a box. */
export const roomAround = ({ x, y, width, height }: Box, view: Size): Record<Side, number> => ({
  top: y - MARGIN,
  bottom: view.height - y - height - MARGIN,
  left: x - MARGIN,
  right: view.width - x - width - MARGIN,
});

/** Puts a box of the size `wanted` beside an anchor. It changes sides, slides and shrinks to stay in the viewport. */
export function placeBeside(
  anchor: Box,
  wanted: Size,
  view: Size,
  { side, align, gap }: Preference,
): Box & { side: Side } {
  const room = roomAround(anchor, view);
  const isColumn = side === 'top' || side === 'bottom';
  const needed = (isColumn ? wanted.height : wanted.width) + gap;
  if (room[side] < needed && room[OPPOSITE[side]] > room[side]) side = OPPOSITE[side];

  const width = Math.min(wanted.width, view.width - 2 * MARGIN);
  const mustScroll = isColumn && anchor.height > 0 && room[side] >= LEAST_HEIGHT;
  const height = Math.min(wanted.height, view.height - 2 * MARGIN, mustScroll ? room[side] - gap : Infinity);
  const beside = {
    top: anchor.y - height - gap,
    bottom: anchor.y + anchor.height + gap,
    left: anchor.x - width - gap,
    right: anchor.x + anchor.width + gap,
  }[side];
  const inside = (start: number, length: number, limit: number): number =>
    Math.round(Math.max(MARGIN, Math.min(start, limit - length - MARGIN)));
  const x = inside(isColumn ? anchor.x + (anchor.width - width) * align : beside, width, view.width);
  const y = inside(isColumn ? beside : anchor.y + (anchor.height - height) * align, height, view.height);
  return { side, x, y, width, height };
}
