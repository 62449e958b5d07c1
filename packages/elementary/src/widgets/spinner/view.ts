import { css } from '@lit/reactive-element';
import { formatNumber, type NumberFormat } from '../../support/format-number.ts';
import { toNumber } from '../../support/numbers.ts';
import { languageOf } from '../../support/words.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { NumberRange, rangeAttributes, valueAttributes } from '../../view/range.ts';
import { labelTextOf, spokenTextOf } from '../../view/source.ts';
import { focusColor } from '../../view/styles.ts';
import type { Context } from '../../view/view.ts';

export interface SpinnerProps {
  limits: NumberRange;
  current: number;
  format: string;
  formatter?: NumberFormat | undefined;
  /** Whether the control shows in place of the value. */
  isTyping?: boolean;
}

/** The buttons that a group may swallow: the part, the start of the style's name, and which way it steps. */
export const BUTTONS = [
  ['elm.swallow.dec_button', 'spinner/decrease', -1],
  ['elm.swallow.text_button', 'spinner', 0],
  ['elm.swallow.inc_button', 'spinner/increase', 1],
] as const;

// At rest the control is as large as the group for a screen reader, and leaves the pointer all but its very middle.
// prettier-ignore
const styles = css`
#box{display:flex;flex:auto;position:relative}
#control{all:unset;position:absolute;z-index:1;inset:0;width:100%;height:100%;text-align:center;user-select:text;-webkit-user-select:text}
#control:not(.typing){opacity:0;clip-path:inset(calc(50% - 1px))}
:host(:not(:state(ring))) #box:has(:focus-visible){outline:2px solid ${focusColor};outline-offset:2px}`;

const textOf = ({ formatter, format, current }: SpinnerProps, { element }: Context): string =>
  formatNumber(formatter ?? format, current, languageOf(element));

export default fieldView<SpinnerProps>({
  tag: 'elm-spinner',
  attributes: { ...rangeAttributes, format: '', wrap: false, noTyping: false },
  styles,
  shadowRoot: { delegatesFocus: true },
  slots: {},

  initialState(element) {
    const limits = new NumberRange(element);
    return { limits, current: limits.fit(toNumber(element.getAttribute('value'), 0)) };
  },

  group: (_props, { theme, themeStyle }) => theme.resolve('spinner', 'base', themeStyle),

  draw(skin, props, context) {
    const { theme, themeStyle, disabled } = context;
    const { isTyping } = props;
    for (const [part, group, steps] of BUTTONS) {
      const button = skin.embed(part, skin.part(part) && theme.resolve('button', `base/${group}`, themeStyle, true));
      button?.state(disabled, 'elm,state,disabled', 'elm,state,enabled');
      if (steps) continue;
      (button ?? skin).text('elm.text', textOf(props, context));
      button?.shows('text', true);
    }
    if (!skin.changed('is typing', isTyping || undefined)) return;
    // Both kinds of group hear their own signals.
    skin.edje.instantly(() => {
      skin.state(isTyping, 'elm,state,active', 'elm,state,inactive');
      skin.state(isTyping, 'elm,state,entry,active', 'elm,state,entry,inactive');
      skin.state(isTyping, 'elm,state,button,inactive', 'elm,state,button,active');
    });
  },

  markup(props, context) {
    const { current, limits, isTyping } = props;
    const isFormatted = props.formatter ?? props.format;
    const children = control(context, {
      tag: 'input',
      name: labelTextOf(context.element, spokenTextOf),
      attributes: {
        part: 'control field',
        class: isTyping && 'typing',
        role: 'spinbutton',
        value: formatNumber('', current, languageOf(context.element)),
        autocomplete: 'off',
        // A tap on an arrow must not bring up a keyboard, and a phone's keys for decimals have no minus sign.
        inputmode: isTyping ? (limits.min < 0 ? 'text' : 'decimal') : 'none',
        ...valueAttributes(current, isFormatted && textOf(props, context), limits.min, limits.max),
      },
    });
    return [{ id: 'box', tag: 'div', holdsGroup: true, children }];
  },
});
