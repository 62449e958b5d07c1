import { fileURLToPath } from 'node:url';
import { hooks } from '../../src/core/hooks.ts';
import { EdjeObject, loadEdje, ManualClock } from '../../src/index.ts';

// The font that native EFL was recorded with: every character is a square that stands on the baseline.
hooks.measureText = (text, _font, size) => ({ width: [...text].length * size, ascent: size, descent: 0 });

export const file = await loadEdje(fileURLToPath(new URL('text.edc', import.meta.url)));

/** Opens a group of text.edc with `markup` in its part. `heard()` gives the part's signals since it was last called. */
export function open(group, markup, { width = 100, height = 100, scale = 1, eflVersion = [1, 26] } = {}) {
  const clock = new ManualClock();
  const edje = new EdjeObject({ ...file, eflVersion }, group, { clock });
  const part = edje.part('text');
  edje.resize(width, height);
  edje.scale = scale;
  part.text = markup;
  clock.advance(0);
  const signals = [];
  edje.onSignal('*', 'text', (emission) => signals.push(emission));
  return { edje, part, heard: () => (clock.advance(0), signals.splice(0)) };
}
