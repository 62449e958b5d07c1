import { css } from '@lit/reactive-element';
import { formatNumber, type NumberFormat } from '../../support/format-number.ts';
import type { Markup } from '../../support/markup.ts';
import { toNumber } from '../../support/numbers.ts';
import { languageOf, translate } from '../../support/words.ts';
import { overlay } from '../../theme/members.ts';
import type { Skin } from '../../theme/skin.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { NumberRange, rangeAttributes, valueAttributes } from '../../view/range.ts';
import { labelTextOf, spokenTextOf } from '../../view/source.ts';
import { focusColor } from '../../view/styles.ts';
import type { Context } from '../../view/view.ts';
import { drawIndicator } from './indicator.ts';
import { DRAGABLES, trackOf } from './track.ts';

export interface SliderProps {
  limits: NumberRange;
  /** There is one for each thumb. */
  values: number[];
  range: boolean;
  vertical: boolean;
  inverted: boolean;
  span: number;
  unitFormat: string;
  indicatorFormat: string;
  unitFormatter?: NumberFormat | undefined;
  indicatorFormatter?: NumberFormat | undefined;
  indicator: string;
  /** Whether the user is doing something that brings the indicator up. */
  wantsIndicator?: boolean;
}

export const orientationOf = ({ vertical }: { vertical: boolean }): string => (vertical ? 'vertical' : 'horizontal');

/** What stands in for a `value` that is absent or is no number. */
export const defaultValueOf = ({ min, max }: NumberRange, isRange: boolean): number =>
  isRange ? min : min / 2 + max / 2;

export const thumbId = (thumb: number): string => `thumb${thumb}`;

// On a phone a long label wraps before it squeezes the bar. A part that has a `style` is the solver's to size.
// prettier-ignore
const styles = css`
.thumb{position:absolute;inset:0;outline:0;visibility:visible;pointer-events:none}
.thumb:focus-visible{outline:2px solid ${focusColor};outline-offset:2px}
:host(:not([vertical])) [part~=elm-text]{width:var(--edje-slider-label-width,auto)}
:host(:not([vertical])) [part~=elm-units-min]{min-width:var(--edje-slider-units-width,auto)}
@media (width<30em){:host(:not([vertical])) [part~=elm-text]:not([style]){max-width:45vw}}`;

/** The attributes that state one thumb's value. The other thumb of a range is its limit. */
function describeThumb(props: SliderProps, { element }: Context, thumb: number): Markup['attributes'] {
  const { values, limits } = props;
  const format = (props.unitFormatter ?? props.unitFormat) || (props.indicatorFormatter ?? props.indicatorFormat);
  const text = format && formatNumber(format, values[thumb]!, languageOf(element));
  return {
    role: 'slider',
    tabindex: 0,
    'aria-orientation': props.vertical && 'vertical',
    ...valueAttributes(values[thumb]!, text, values[thumb - 1] ?? limits.min, values[thumb + 1] ?? limits.max),
  };
}

/** Lays an element that takes the focus over each thumb of a range. */
function drawThumbs(skin: Skin, props: SliderProps, context: Context): void {
  const { element, disabled } = context;
  DRAGABLES.forEach((dragable, thumb) => {
    const focusPart = skin.edje.data(thumb ? 'focus_part2' : 'focus_part');
    const name = element.getAttribute(thumb ? 'end-label' : 'start-label');
    overlay(skin, focusPart && skin.part(focusPart) ? focusPart : dragable, {
      id: thumbId(thumb),
      tag: 'div',
      attributes: {
        ...describeThumb(props, context, thumb),
        class: 'thumb',
        'aria-label': name ?? translate(element, thumb ? 'Maximum' : 'Minimum'),
        ...(disabled && { 'aria-disabled': 'true', tabindex: null }),
      },
    });
  });
}

/** A range shows its length. */
function drawUnits(
  skin: Skin,
  { values: [value, end], limits }: SliderProps,
  format: NumberFormat,
  { element }: Context,
): void {
  const language = languageOf(element);
  const text = (number: number): string => format && formatNumber(format, number, language);
  skin.shows('units', format);
  skin.text('elm.units', text(end === undefined ? value! : +(end - value!).toPrecision(12)));
  skin.text('elm.units.min', text(limits.max), true);
  skin.text('elm.units.max', text(limits.min), true);
}

export default fieldView<SliderProps>({
  tag: 'elm-slider',
  attributes: {
    ...rangeAttributes,
    range: false,
    vertical: false,
    inverted: false,
    span: 0,
    unitFormat: '',
    indicatorFormat: '',
    indicator: 'drag',
    startLabel: 'Minimum',
    endLabel: 'Maximum',
  },
  styles,
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',
  isLabelInGroup: true,
  slots: { icon: 'elm.swallow.icon', end: 'elm.swallow.end' },

  initialState(element, { range }) {
    const limits = new NumberRange(element);
    const value = limits.fit(toNumber(element.getAttribute('value'), defaultValueOf(limits, range)));
    const end = Math.max(value, limits.fit(toNumber(element.getAttribute('value-end'), limits.max)));
    return { limits, values: range ? [value, end] : [value] };
  },

  group: (props, { theme, themeStyle }) =>
    theme.resolve('slider', `${props.range ? 'range/' : ''}${orientationOf(props)}`, themeStyle),

  draw(skin, props, context) {
    const { values, limits, range, inverted, indicator } = props;
    const track = trackOf(skin, props.vertical);
    const units = props.unitFormatter ?? props.unitFormat;
    if (skin.changed('range', range || undefined))
      skin.edje.emit(`elm,slider,range,${range ? 'en' : 'dis'}able`, 'elm');
    if (range) drawThumbs(skin, props, context);
    track.direct(inverted);
    track.span(Math.max(0, Math.round(props.span * skin.edje.scale)));
    values.forEach((value, thumb) => track.put(thumb, limits.shareOf(value)));
    skin.state(inverted, 'elm,state,inverted,on', 'elm,state,inverted,off');
    if (skin.changed('has units', !!units || undefined) || units) drawUnits(skin, props, units, context);

    const isShown = indicator === 'always' || (props.wantsIndicator && indicator !== 'none');
    const format = props.indicatorFormatter ?? props.indicatorFormat;
    if (range) track.orderFill();
    skin.state(indicator !== 'none', 'elm,state,val,show', 'elm,state,val,hide');
    drawIndicator(
      skin,
      isShown ? values.map((value) => formatNumber(format, value, languageOf(context.element))) : undefined,
      () => context.theme.resolve('slider', `${orientationOf(props)}/popup`, context.themeStyle, true),
    );
  },

  markup: (props, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      name: labelTextOf(context.element, spokenTextOf),
      // A range's control passes the focus on to a thumb.
      attributes: props.range ? { role: 'group', tabindex: -1 } : describeThumb(props, context, 0),
    }),
});
