import { instanceOf, type Size } from '@elementary-dom/edje/toolkit';
import { toNumber } from '../support/numbers.ts';
import type { Skin } from './skin.ts';

/** The least size of an item, as in Elementary's standard profile. */
const FINGER_SIZE = 10;

/** A length in a group's data, in pixels at the group's scale. */
export function lengthIn({ edje }: Skin, key: string, fallback: number): number {
  const length = toNumber(edje.data(key), undefined);
  const baseScale = length === undefined ? 1 : edje.file.baseScale || 1;
  return Math.max(0, Math.trunc(((length ?? fallback) * edje.scale) / baseScale));
}

export const fingerSize = (skin: Skin): number => lengthIn(skin, 'finger_size', FINGER_SIZE);

/** Calls back once a part has been painted at another size. An observer would loop where the callback resizes the part. */
export function onPartResized(skin: Skin, name: string, callback: () => void): void {
  skin.edje.on('recalc', () => {
    const { width, height } = skin.part(name)?.geometry ?? {};
    if (skin.changed('painted size', `${width} ${height}`)) callback();
  });
}

/** Tells a group on which sides there is more to scroll to. "left" is the start, since the group mirrors itself. */
export function tellEdges(skin: Skin, scroller: Element): void {
  const { scrollTop, scrollLeft, scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller;
  const left = Math.abs(scrollLeft);
  tellBeyond(skin, {
    left,
    right: scrollWidth - clientWidth - left,
    up: scrollTop,
    down: scrollHeight - clientHeight - scrollTop,
  });
}

/** As `tellEdges`, from the pixels that lie beyond each edge. */
export function tellBeyond(skin: Skin, beyond: Record<'left' | 'right' | 'up' | 'down', number>): void {
  for (const [side, pixels] of Object.entries(beyond)) {
    skin.state(pixels >= 1, `elm,action,show,${side}`, `elm,action,hide,${side}`);
  }
}

/** Swallows an element with a minimum size. Swallowing it anew for another size would cost it its focus and scrolling. */
export function swallowSized(skin: Skin, name: string, element: HTMLElement, { width, height }: Size): void {
  const min: [number, number] = [Math.max(0, Math.round(width)), Math.max(0, Math.round(height))];
  if (!skin.changed(name, `${min}`)) return;
  const part = skin.need(name, 'SWALLOW');
  if (!part) return;
  if (part.content !== element) part.swallow(element, { min: { width: 0, height: 0 } });
  const live = instanceOf(skin.edje).findPart(name)!;
  live.content!.min = min;
  live.instance.invalidate();
}
