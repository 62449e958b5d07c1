import { css } from '@lit/reactive-element';
import type { Markup } from '../../support/markup.ts';
import { translate } from '../../support/words.ts';
import { memberSkin, overlay } from '../../theme/members.ts';
import type { Skin } from '../../theme/skin.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { hasAttribute } from '../../view/source.ts';
import { focusColor } from '../../view/styles.ts';
import type { Context } from '../../view/view.ts';
import { addMonths, startOfMonth, today } from './days.ts';
import { formatDay } from './locale.ts';
import { monthOf, type CalendarProps, type Month } from './month.ts';

/** The buttons that turn the page, by their ids. */
export const BUTTONS = {
  'previous-month': { part: 'elm,calendar,button,left', months: -1, words: 'Previous month' },
  'next-month': { part: 'elm,calendar,button,right', months: 1, words: 'Next month' },
  'previous-year': { part: 'elm,calendar,button_year,left', months: -12, words: 'Previous year' },
  'next-year': { part: 'elm,calendar,button_year,right', months: 12, words: 'Next year' },
};

const WEEK = [0, 1, 2, 3, 4, 5, 6];

// The number of a day may lie over its cell, and must let a click through.
// prettier-ignore
const styles = css`
#control{-webkit-user-select:none;user-select:none}
#control [aria-hidden]{pointer-events:none}
.day{pointer-events:auto;outline:0}
.day:focus-visible{outline:2px solid ${focusColor};outline-offset:1px}
@media (forced-colors:active){.day[aria-selected=true]{border:2px solid Highlight}button.holder{position:relative}:is(.day,button):focus-visible::after{content:'';position:absolute;inset:-1px;border:2px solid Canvas}}`;

/** Themes from before EFL 1.20 have no "elm." in these names. */
const partName = (skin: Skin, name: string): string => (skin.part(name) ? name : `elm.${name}`);

/** Screen readers get these texts from the grid, so they are hidden from them. */
function drawText(skin: Skin, name: string, text: string): void {
  skin.text(name, text);
  const part = skin.part(name, 'TEXT');
  if (part) part.ariaHidden = true;
}

function drawButtons(skin: Skin, month: Month, { element, theme, themeStyle, disabled }: Context): void {
  for (const [id, { part, months, words }] of Object.entries(BUTTONS)) {
    if (!skin.part(part, 'SWALLOW')) continue;
    const start = startOfMonth(month.cursor);
    const isAtLimit = months < 0 ? start <= month.min : addMonths(start, 1) > month.max;
    // A button that has the focus would lose it with `disabled`.
    const state = { disabled, 'aria-disabled': isAtLimit && 'true' };
    const attributes = { class: 'holder', tabindex: 0, 'aria-label': translate(element, words), ...state };
    skin.place(part, { id, tag: 'button', attributes });
    const group = `base/calendar/${months < 0 ? 'decrease' : 'increase'}`;
    const button = memberSkin(skin, id, theme.resolve('button', group, themeStyle, true));
    button?.state(disabled || isAtLimit, 'elm,state,disabled', 'elm,state,enabled');
  }
}

function drawCell(skin: Skin, month: Month, index: number, disabled: boolean): void {
  const { language, min, max, selected, cursor } = month;
  const day = month.cells[index];
  const isOff = day === undefined || day < min || day > max;
  const isToday = day === today();
  const isSelected = day !== undefined && day === selected;
  const textPart = partName(skin, `cit_${index}.text`);
  // As in Elementary, the days of the months before and after show, and cannot be picked.
  drawText(skin, textPart, formatDay(month.start + index, 'day', language));

  const marks = [isToday && 'today', isOff && 'disable', isSelected && 'selected'].filter(Boolean);
  // Several marks share a part, so a cell is cleared of all of them and then given those that it has.
  if (skin.changed(`cell ${index}`, marks.join())) {
    for (const mark of ['enable', 'not_today', 'unselected', ...marks]) skin.edje.emit(`cit_${index},${mark}`, 'elm');
  }

  const stated = day !== undefined && {
    'aria-label': formatDay(day, 'date', language),
    'aria-selected': `${isSelected}`,
    'aria-current': isToday && 'date',
    'aria-disabled': (isOff || disabled) && 'true',
    tabindex: !isOff && !disabled && (day === cursor ? 0 : -1),
  };
  const role = hasDays(month, Math.floor(index / 7)) && 'gridcell';
  const area = partName(skin, `cit_${index}.access`);
  const cell = { id: `day:${index}`, tag: 'div', attributes: { class: 'day', role, ...stated } };
  overlay(skin, skin.part(area) ? area : textPart, cell);
}

const hasDays = ({ cells }: Month, row: number): boolean =>
  WEEK.some((column) => cells[row * 7 + column] !== undefined);

/** The theme decides where each day is, so the rows hold their cells by reference. */
function grid(month: Month, { element }: Context): Markup {
  const { language, start, cursor } = month;
  const headers = WEEK.map((column) => ({
    id: `weekday:${column}`,
    tag: 'span',
    attributes: { role: 'columnheader' },
    text: formatDay(start + column, 'weekday', language),
  }));
  const rows = [0, 1, 2, 3, 4, 5].map((row) => {
    const cells = WEEK.map((column) => `day:${row * 7 + column}`).join(' ');
    return hasDays(month, row) && { id: `week:${row}`, tag: 'div', attributes: { role: 'row', 'aria-owns': cells } };
  });
  return {
    id: 'grid',
    tag: 'div',
    attributes: {
      class: 'unseen',
      role: 'grid',
      'aria-label': formatDay(cursor, 'monthAndYear', language),
      'aria-readonly': hasAttribute(element, 'readonly') && 'true',
    },
    children: [{ id: 'weekdays', tag: 'div', attributes: { role: 'row' }, children: headers }, ...rows],
  };
}

export default fieldView<CalendarProps>({
  tag: 'elm-calendar',
  attributes: { min: '', max: '', firstWeekday: -1 },
  initialState: (element) => ({ value: element.getAttribute('value') ?? '' }),
  styles,
  shadowRoot: { delegatesFocus: true },

  group: (_props, { theme, themeStyle }) => theme.resolve('calendar', 'base', themeStyle),

  draw(skin, props, context) {
    const month = monthOf(props, context.element);
    const { cursor, language, start } = month;
    const hasYear = !!skin.part('year_text');
    drawText(skin, 'month_text', formatDay(cursor, hasYear ? 'month' : 'monthAndYear', language));
    if (hasYear) drawText(skin, 'year_text', formatDay(cursor, 'year', language));
    const names = WEEK.map((column) => formatDay(start + column, 'shortWeekday', language));
    // Some languages have no short names that fit a column.
    const fits = names.every((name) => name.length <= 4);
    for (const column of WEEK) {
      const name = fits ? names[column]! : formatDay(start + column, 'narrowWeekday', language);
      drawText(skin, partName(skin, `ch_${column}.text`), name);
    }
    drawButtons(skin, month, context);
    month.cells.forEach((_day, index) => drawCell(skin, month, index, context.disabled));
  },

  markup(props, context) {
    const month = monthOf(props, context.element);
    const title = formatDay(month.cursor, 'monthAndYear', month.language);
    return control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: { role: 'group', tabindex: -1 },
      children: [
        {
          id: 'status',
          tag: 'div',
          attributes: { class: 'unseen', 'aria-live': 'polite' },
          text: props.visitedDay === undefined ? '' : title,
        },
        grid(month, context),
      ],
    });
  },
});
