import { instanceOf } from '@elementary-dom/edje/toolkit';
import type { Skin } from '../theme/skin.ts';

/** Keeps a `.cover` element over a part, with the part's rounding. Returns the function that stops it. */
export function cover({ edje }: Skin, name: string, { style }: HTMLElement): () => void {
  const place = (): void => {
    const { x, y, width, height } = edje.part(name)!.geometry;
    const radius = instanceOf(edje).findPart(name)!.state.css?.['border-radius'] ?? '';
    Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    style.borderRadius = `${radius}`;
  };
  place();
  return edje.on('recalc', place);
}

/** The part that the group's data item `key` names, as the one that shows the focus. */
export function focusPart(skin: Skin, key = 'focus_part'): string | undefined {
  const name = skin.edje.data(key);
  return name && skin.part(name) ? name : undefined;
}

/** Returns the function that removes the ring. It shows only while the host or its control matches `:focus-visible`. */
export function addRing(skin: Skin, part: string, root: ParentNode): () => void {
  const ring = Object.assign(document.createElement('div'), { className: 'cover ring', part: 'focus-ring' });
  // The engine lays nothing over a part of an inner group.
  if (!part.includes(':')) return skin.part(part)!.overlay(ring);
  const stop = cover(skin, part, root.appendChild(ring));
  return () => {
    stop();
    ring.remove();
  };
}
