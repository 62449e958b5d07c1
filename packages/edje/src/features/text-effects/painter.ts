import type { LivePart } from '../../core/live-part.ts';
import type { Clip } from '../../dom/clip.ts';
import { partColor, scaled, WHITE, type ColorKey } from '../../dom/color.ts';
import type { Style } from '../../dom/styled-element.ts';
import { textShadows } from './shadows.ts';

/** Each colour is named once, since a soft effect has 21 copies of the text. */
const COLORS = { outline: 'var(--edje--2)', glow: 'var(--edje--2)', shadow: 'var(--edje--3)', glow2: 'var(--edje--3)' };

export function paintTextEffect(part: LivePart, style: Style, clip: Clip): void {
  const { effect, shadowDirection } = part.model;
  // EFL draws no glow or soft outline that names a direction, and nothing at all for clear text.
  const isLost = /glow|soft-outline/.test(effect) && shadowDirection !== 'bottom-right';
  if (isLost || part.solved.color[3] === 0) return;
  // Each copy of the text fades by itself, which is darker than fading them as one.
  const fade = style.opacity && `calc(alpha*${style.opacity})`;
  const faded = (key: ColorKey): string => scaled(partColor(part, clip, key), WHITE, fade);
  style.opacity = undefined;
  style.color = faded('color');
  style['--edje--2'] = faded('color2');
  style['--edje--3'] = faded('color3');
  style['text-shadow'] ??= textShadows(effect, shadowDirection, COLORS);
}
