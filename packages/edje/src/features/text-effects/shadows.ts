import type { Pair, ShadowDirection, TextEffect } from '@elementary-dom/model';
import { EFFECT_REACH, shadowOffset } from './padding.ts';

/** These are an effect's colours, as CSS. */
export type EffectColors = Record<'outline' | 'shadow' | 'glow' | 'glow2', string>;

const NEIGHBOURS: Pair[] = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];
/** This is how strongly a soft effect draws its copy of the text, by the square of that copy's distance. */
const SOFT_ALPHAS: Record<number, number> = { 0: 250, 1: 200, 2: 150, 4: 100, 5: 50 };
const SOFT_SPAN = [-2, -1, 0, 1, 2];

const copyAt = ([x, y]: Pair, color: string): string => `${x}px ${y}px ${color}`;

function softCopies([left, top]: Pair, color: string, isHollow = false): string[] {
  return SOFT_SPAN.flatMap((x) =>
    SOFT_SPAN.flatMap((y) => {
      const alpha = isHollow && !x && !y ? 0 : SOFT_ALPHAS[x * x + y * y];
      return alpha ? copyAt([left + x, top + y], `rgb(from ${color} r g b/calc(alpha*${alpha}/255))`) : [];
    }),
  );
}

/**
 * Writes an effect as a CSS `text-shadow`. Evas makes each from shifted copies of the text, so a blur would not match.
 */
export function textShadows(effect: TextEffect, direction: ShadowDirection, colors: EffectColors): string {
  const [distance, blur] = EFFECT_REACH[effect];
  const offset = shadowOffset(effect, direction);
  const ring = (color: string): string[] => NEIGHBOURS.map((each) => copyAt(each, color));
  // CSS lists shadows from the top one down.
  const copies: string[] = [];
  if (effect.startsWith('outline')) copies.push(...ring(colors.outline));
  if (effect === 'soft-outline') copies.push(...softCopies([0, 0], colors.outline, true));
  if (effect === 'glow') copies.push(...ring(colors.glow2), ...softCopies([0, 0], colors.glow));
  if (distance) copies.push(...(blur ? softCopies(offset, colors.shadow) : [copyAt(offset, colors.shadow)]));
  return copies.join();
}
