import { css } from '@lit/reactive-element';
import type { Markup } from '../../support/markup.ts';
import { translate } from '../../support/words.ts';
import { lengthIn } from '../../theme/measures.ts';
import { memberSkin } from '../../theme/members.ts';
import type { GroupAddress, Skin } from '../../theme/skin.ts';
import { itemsOf, valueOf } from '../../view/choices.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { bareInputStyles } from '../../view/bare-input.ts';
import { childNodesOf, textOf, type SourceElement } from '../../view/source.ts';
import { focusColor } from '../../view/styles.ts';
import type { Context } from '../../view/view.ts';
import { hexOf, hslOf, readColor, type Hsl } from './color.ts';

export interface ColorselectorProps {
  /** The bars hold more than the value does: black has any hue. */
  hsl: Hsl;
}

export const BARS = [
  { words: 'Hue', max: 360, unit: '°' },
  { words: 'Saturation', max: 100, unit: '%' },
  { words: 'Lightness', max: 100, unit: '%' },
] as const;

// A theme's gradients are pictures, which Edje does not mirror, so a bar is drawn left to right and then turned over.
// prettier-ignore
const styles = css`
:host{max-width:100%}
.color{display:block;border-radius:inherit;forced-color-adjust:none}
#sample,#palette .color{box-shadow:inset 0 0 0 1px #80808059}
#bars,.bar,.fill{display:flex}
.bar{touch-action:pan-y;cursor:pointer;direction:ltr;forced-color-adjust:none}
.bar:focus-visible,.swatch:focus-visible{outline-offset:0;border-radius:var(--edje-radius,.45em)}
:host(:dir(rtl)) .bar{scale:-1 1}
#palette{display:flex;flex-wrap:wrap;align-content:start;contain:inline-size;contain-intrinsic-inline-size:200px}
.swatch{flex:none}
#hex{width:0;min-width:100%;font-variant-numeric:tabular-nums;direction:ltr}
:host(:dir(rtl)) #hex{width:0;min-width:100%;text-align:right}
#field:has(:focus){outline:2px solid ${focusColor};border-radius:var(--edje-radius,.45em)}`;

/** The colours of the `<option>` children. */
export const paletteOf = (element: SourceElement): { color: string; name: string }[] =>
  itemsOf(element, 'option').map((option) => {
    const color = readColor(valueOf(option));
    return { color, name: option.getAttribute('label') || textOf(childNodesOf(option)) || color };
  });

/** In Elementary the saturation bar runs from full colour to grey, unless its group says otherwise. */
export const isReversed = (bars: Skin | undefined, index: number): boolean =>
  index === 1 && bars?.edje.data('saturation_rises') !== 'on';

const patch = (id: string, color: string): Markup => ({
  id,
  tag: 'span',
  attributes: { class: 'color', style: `background:${color}` },
});

const groupOf = ({ theme, themeStyle }: Context, group: string, klass = 'colorselector'): GroupAddress | undefined =>
  theme.resolve(klass, group, themeStyle, true);

/** Draws a further group in a part, if the theme has that part. */
function fill(skin: Skin, part: string, id: string, found: GroupAddress | undefined): Skin | undefined {
  if (!found || !skin.part(part, 'SWALLOW')) return undefined;
  skin.place(part, { id, tag: 'div', attributes: { class: 'fill' } });
  return memberSkin(skin, id, found);
}

function drawBar(bars: Skin, index: number, hsl: Hsl, context: Context): void {
  const { element, disabled } = context;
  const { words, max, unit } = BARS[index]!;
  const level = Math.round(hsl[index]!);
  const attributes = {
    class: 'holder bar',
    role: 'slider',
    'aria-label': translate(element, words),
    'aria-valuemin': 0,
    'aria-valuemax': max,
    'aria-valuenow': level,
    'aria-valuetext': level + unit,
    'aria-disabled': disabled && 'true',
    tabindex: !disabled && 0,
  };
  bars.place(`elm.colorbar_${index}`, { id: `bar:${index}`, tag: 'div', attributes });
  const bar = memberSkin(bars, `bar:${index}`, groupOf(context, 'base'));
  if (!bar) return;
  bar.edje.mirrored = false;
  const pure = hexOf([hsl[0], 100, 50]);
  const behind = [pure, pure, hexOf([hsl[0], hsl[1], 50])][index]!;
  bar.place('elm.bar_bg', patch(`track:${index}`, index === 0 ? 'none' : behind));
  bar.place('elm.arrow_icon', patch(`thumb:${index}`, [pure, hexOf([hsl[0], hsl[1], 50]), hexOf(hsl)][index]!));
  fill(bar, 'elm.bar', `image:${index}`, groupOf(context, `image/colorbar_${index}`));
  for (const [part, side] of Object.entries({ 'elm.l_button': 'left', 'elm.r_button': 'right' })) {
    const found = bar.part(part) && groupOf(context, `base/colorselector/${side}`, 'button');
    fill(bar, part, `${side}:${index}`, found)?.state(disabled, 'elm,state,disabled', 'elm,state,enabled');
  }
  const arrow = bar.need('elm.arrow', 'dragable');
  const share = hsl[index]! / max;
  if (arrow) arrow.drag = { x: isReversed(bars, index) ? 1 - share : share, y: 0 };
}

function drawPalette(skin: Skin, value: string, context: Context): void {
  const { element, disabled } = context;
  const palette = paletteOf(element);
  const selected = palette.findIndex(({ color }) => color === value);
  const children = palette.map(({ color, name }, index) => {
    const id = `swatch:${index}`;
    const swatch = memberSkin(skin, id, groupOf(context, 'item'));
    swatch?.place(swatch.part('color_obj') ? 'color_obj' : 'elm.swallow.color_obj', patch(`color:${index}`, color));
    swatch?.state(index === selected, 'elm,state,selected', 'elm,state,unselected');
    const state = { 'aria-checked': `${index === selected}`, 'aria-disabled': disabled && 'true' };
    const tabindex = !disabled && (index === Math.max(0, selected) ? 0 : -1);
    return {
      id,
      tag: 'div',
      attributes: { class: 'holder swatch', role: 'radio', 'aria-label': name, tabindex, ...state },
    };
  });
  const attributes = {
    role: 'radiogroup',
    'aria-label': translate(element, 'Palette'),
    style: `gap:${lengthIn(skin, 'vertical_pad', 0)}px ${lengthIn(skin, 'horizontal_pad', 0)}px`,
  };
  skin.place('elm.palette', palette.length > 0 ? { id: 'palette', tag: 'div', attributes, children } : undefined);
  skin.state(palette.length > 0, 'elm,state,both', 'elm,state,components');
}

export default fieldView<ColorselectorProps>({
  tag: 'elm-colorselector',
  initialState: (element) => ({ hsl: hslOf(readColor(element.getAttribute('value') ?? '')) }),
  styles: [bareInputStyles, styles],
  shadowRoot: { delegatesFocus: true },

  group: (_props, { theme, themeStyle }) => theme.resolve('colorselector', 'palette', themeStyle),

  draw(skin, { hsl }, context) {
    const { element, disabled } = context;
    const value = hexOf(hsl);
    if (skin.part('elm.swallow.color')) skin.place('elm.swallow.color', patch('sample', value));
    const field = fill(skin, 'elm.swallow.field', 'field', skin.part('elm.swallow.field') && groupOf(context, 'field'));
    const typing = { value, disabled, spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off' };
    const attributes = { class: 'bare', 'aria-label': translate(element, 'Hex code'), ...typing };
    field?.place('elm.swallow.content', { id: 'hex', tag: 'input', attributes });
    const bars = fill(skin, 'elm.selector', 'bars', groupOf(context, 'bg'));
    if (bars) BARS.forEach((_bar, index) => drawBar(bars, index, hsl, context));
    drawPalette(skin, value, context);
  },

  markup: (_props, context) =>
    control(context, { tag: 'div', holdsGroup: true, attributes: { role: 'group', tabindex: -1 } }),
});
