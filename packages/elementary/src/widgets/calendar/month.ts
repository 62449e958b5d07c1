import { warnOnce } from '../../support/warn.ts';
import { languageOf } from '../../support/words.ts';
import type { SourceElement } from '../../view/source.ts';
import { columnOf, FIRST_DAY, LAST_DAY, parseDay, startOfMonth, today } from './days.ts';
import { firstWeekdayOf } from './locale.ts';

export interface CalendarProps {
  value: string;
  min: string;
  max: string;
  /** From 0 for Sunday. Any other number leaves it to the language. */
  firstWeekday: number;
  /** The day that the user has moved to, if any. */
  visitedDay?: number;
}

/** The month that a calendar shows. */
export interface Month {
  language: string | undefined;
  selected: number | undefined;
  min: number;
  max: number;
  /** The day that takes the focus. It decides which month this is. */
  cursor: number;
  /** The day that the first cell stands for, which may be in the month before. */
  start: number;
  /** The day in each of the 42 cells. Those before and after the month have none. */
  cells: (number | undefined)[];
}

/** As in `<input type="date">`, a text that is not a date counts as none. */
export function readDay(name: string, text: string): number | undefined {
  const day = parseDay(text);
  if (text && day === undefined) {
    warnOnce('bad-attribute', `A calendar's ${name} is "${text}", which is not a date in the form YYYY-MM-DD.`);
  }
  return day;
}

export function monthOf(props: CalendarProps, element: SourceElement): Month {
  const language = languageOf(element);
  const selected = readDay('value', props.value);
  const min = readDay('min', props.min) ?? FIRST_DAY;
  const max = readDay('max', props.max) ?? LAST_DAY;
  const cursor = Math.max(min, Math.min(max, props.visitedDay ?? selected ?? today()));
  const [first, next] = [startOfMonth(cursor), startOfMonth(cursor, 1)];
  const firstWeekday = /^[0-6]$/.test(`${props.firstWeekday}`) ? props.firstWeekday : firstWeekdayOf(language);
  const start = first - columnOf(first, firstWeekday);
  const days = Array.from({ length: 42 }, (_, index) => start + index);
  return {
    language,
    selected,
    min,
    max,
    cursor,
    start,
    cells: days.map((day) => (day >= first && day < next ? day : undefined)),
  };
}
