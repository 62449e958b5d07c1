import type { HoverPlacer } from './hover.ts';
import { placeBeside, type Side } from './place.ts';

/** Pixels between a menu and its anchor, and the padding that themes draw around a menu's items. */
const [GAP, PADDING] = [8, 4];

/** EFL's menu groups show only what hangs below their target, so the target is the top edge of the menu's own place. */
export const asMenu =
  (side: Side): HoverPlacer =>
  (anchor, wanted, view) => {
    const isBelow = side === 'top' || side === 'bottom';
    const from = isBelow ? { ...anchor, x: anchor.x + PADDING } : anchor;
    const { x, y, width, height } = placeBeside(from, wanted, view, { side, align: 0, gap: isBelow ? GAP : PADDING });
    return { target: { x, y, width, height: 0 }, side: 'bottom', size: { width, height } };
  };
