// These are the measurements that both views take.
import type { Pair } from '@elementary-dom/model';
import { solver } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';

/** This event bubbles from a group whose natural size has changed. A stretched group may show that in no other way. */
export const NATURAL_SIZE_EVENT = 'edje-natural-size';

/** This counts the contents on the page whose natural size the solver follows. */
export const naturalSizes = { followed: 0 };

export function announceNaturalSize(root: Element): void {
  if (naturalSizes.followed > 0) root.dispatchEvent(new Event(NATURAL_SIZE_EVENT, { bubbles: true, composed: true }));
}

/** Gives the minimum that the parts need, or the one that the group declares where that is larger. */
export function fittedSize(instance: Instance): Pair {
  const [width, height] = solver().naturalSize(instance);
  const { min } = instance.group;
  return [Math.max(width, min[0]), Math.max(height, min[1])];
}

/** Gives an element's size in whole pixels, whatever transforms lie above it. One that is not rendered has none. */
export function layoutSizeOf(element: Element): Pair | undefined {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return offsetWidth || offsetHeight || element.getClientRects().length > 0 ? [offsetWidth, offsetHeight] : undefined;
}

/** Brings the scale of a group that follows the page's font in line with that of an element. Returns whether it changed. */
export function followFont(instance: Instance, element: Element): boolean {
  const { fontSize } = instance.plan;
  const style = fontSize > 0 && getComputedStyle(element);
  const scale =
    style && (parseFloat(style.fontSize) / fontSize) * (Number(style.getPropertyValue('--edje-density')) || 1);
  if (!scale || scale === instance.fontScale) return false;
  instance.walk((each) => {
    each.fontScale = scale;
    each.minSize = undefined;
    each.outdate();
  });
  return true;
}
