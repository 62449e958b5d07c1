import { cssColor, instanceOf } from '@elementary-dom/edje/toolkit';
import type { Context } from './view.ts';
import type { Skin } from '../theme/skin.ts';

/**
 * The `style` that colours a plain `<input>` in a SWALLOW. A part with a colour class offers that as `currentColor`, and the
 * result is then `undefined`. EFL's parts have none, so there it is the colour and size of the text of the theme's buttons.
 */
export function inkFor({ edje, file }: Skin, part: string, { theme }: Context): string | undefined {
  if (instanceOf(edje).findPart(part)?.state.colorClass) return undefined;
  const button = theme.resolve('button', 'base');
  const parts = button?.file === file ? file.groups[button.group]?.parts : undefined;
  const state = parts?.find((each) => each?.name === 'elm.text')?.descriptions?.[0];
  const color = (state?.colorClass && edje.getColorClass(state.colorClass)?.color) || state?.color;
  const size = state?.text?.size ? `;font-size:${state.text.size * (edje.scale || 1)}px` : '';
  return color && `color:${cssColor(color)}${size}`;
}
