import { formatNumber } from '../../support/format-number.ts';
import { toNumber } from '../../support/numbers.ts';
import { languageOf } from '../../support/words.ts';
import { control } from '../../view/control.ts';
import { hasAttribute, type SourceElement } from '../../view/source.ts';
import { loneGroupStyles } from '../../view/styles.ts';
import type { View } from '../../view/view.ts';

export interface ProgressbarProps {
  vertical: boolean;
  inverted: boolean;
  /** Whether it is out of view, or the reader has asked for less motion. */
  isStill?: boolean;
}

export interface Progress {
  value: number;
  max: number;
  /** The share that is done, or -1 where there is no value. */
  position: number;
}

/** Reads `value` and `max` by the rules of `<progress>`. */
export function progressOf(element: SourceElement): Progress {
  const given = toNumber(element.getAttribute('max'), 1);
  const max = given > 0 ? given : 1;
  const value = Math.min(max, Math.max(0, toNumber(element.getAttribute('value'), 0)));
  return { value, max, position: hasAttribute(element, 'value') ? value / max : -1 };
}

/** Making a format takes far longer than using one. */
const percentFormats = new Map<string | undefined, Intl.NumberFormat>();

function statusOf(element: SourceElement): string {
  const { value, position } = progressOf(element);
  const format = element.getAttribute('unit-format');
  if (position < 0 || format === '') return '';
  const language = languageOf(element);
  // As in Elementary, a format with a percent sign is given the percentage.
  if (format) return formatNumber(format, format.includes('%%') ? position * 100 : value, language);
  if (!percentFormats.has(language))
    percentFormats.set(language, new Intl.NumberFormat(language, { style: 'percent' }));
  // Work that is nearly done must not read "100%".
  return percentFormats.get(language)!.format(position < 1 ? Math.min(position, 0.99) : 1);
}

export default {
  tag: 'elm-progressbar',
  attributes: { vertical: false, inverted: false },
  styles: loneGroupStyles,
  labelPart: 'elm.text',
  slots: { icon: 'elm.swallow.content' },

  group: ({ vertical }, { theme, themeStyle }) =>
    theme.resolve('progressbar', vertical ? 'vertical' : 'horizontal', themeStyle),

  draw(skin, { vertical, inverted, isStill }, { element, mirrored }) {
    const { position } = progressOf(element);
    const status = statusOf(element);
    skin.state(position < 0, 'elm,state,pulse', 'elm,state,fraction');
    skin.state(position < 0 && !isStill, 'elm,state,pulse,start', 'elm,state,pulse,stop');
    skin.state(inverted, 'elm,state,inverted,on', 'elm,state,inverted,off');
    // In EFL's theme "fraction" shows the status, whatever was said of it before.
    if (skin.changed('has value', position >= 0)) skin.forget('units');
    skin.shows('units', status);
    skin.text('elm.text.status', status, true);
    // EFL's theme leaves the bar's length to what fills it.
    const length = { id: 'length', tag: 'span', attributes: { style: vertical ? 'height:7em' : 'width:7em' } };
    if (skin.part('elm.swallow.bar', 'SWALLOW')) skin.place('elm.swallow.bar', length);
    const share = Math.max(0, position);
    const place = inverted !== (mirrored && !vertical) ? 1 - share : share;
    const end = skin.changed('place', place) && skin.part('elm.cur.progressbar', 'dragable');
    if (end) end.drag = { x: place, y: place };
  },

  markup(_props, context) {
    const { element, label } = context;
    const { value, max, position } = progressOf(element);
    return control(context, {
      tag: 'div',
      holdsGroup: true,
      name: label,
      attributes: {
        role: 'progressbar',
        'aria-valuemin': 0,
        'aria-valuemax': max,
        'aria-valuenow': position >= 0 && value,
        'aria-valuetext': (element.getAttribute('unit-format') && statusOf(element)) || null,
        style: `--edje-progress:${Math.max(0, position)}`,
      },
    });
  },
} satisfies View<ProgressbarProps>;
