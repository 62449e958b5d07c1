import type { Pair, ShadowDirection, Sides, TextEffect } from '@elementary-dom/model';

/**
 * This is how far the shadow is moved, how far it is blurred, and the thickness of the outline that is made room for.
 */
export const EFFECT_REACH: Record<TextEffect, [distance: number, blur: number, outline: number]> = {
  none: [0, 0, 0],
  outline: [0, 0, 1],
  'soft-outline': [0, 0, 2],
  glow: [0, 0, 2],
  shadow: [1, 0, 0],
  'soft-shadow': [1, 2, 0],
  'outline-shadow': [2, 0, 1],
  'outline-soft-shadow': [1, 2, 1],
  'far-shadow': [2, 0, 1],
  'far-soft-shadow': [2, 2, 0],
};

export function shadowOffset(effect: TextEffect, direction: ShadowDirection): Pair {
  const shift = (side: string): number => (direction.includes(side) ? EFFECT_REACH[effect][0] : 0);
  return [shift('right') - shift('left'), shift('bottom') - shift('top')];
}

/** Gives the room that an effect takes around the glyphs. */
export function effectPadding(effect: TextEffect, direction: ShadowDirection): Sides {
  const [, blur, outline] = EFFECT_REACH[effect];
  const [x, y] = shadowOffset(effect, direction);
  return [-x, x, -y, y].map((moved) => Math.max(outline, moved + blur)) as Sides;
}
