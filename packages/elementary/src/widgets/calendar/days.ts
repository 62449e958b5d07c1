// Dates as whole days since 1970-01-01. They have no time and no zone, so no change of the clocks can shift one.

const DAY = 86_400_000;

export const dateOf = (day: number): Date => new Date(day * DAY);

/** `month` counts from 0. It and `dayOfMonth` may run over. `Date.UTC` would read a year below 100 as 19xx. */
const dayAt = (year: number, month: number, dayOfMonth: number): number =>
  new Date(0).setUTCFullYear(year, month, dayOfMonth) / DAY;

export const FIRST_DAY = /* @__PURE__ */ dayAt(1, 0, 1);
export const LAST_DAY = /* @__PURE__ */ dayAt(9999, 11, 31);

export const textOfDay = (day: number): string => dateOf(day).toISOString().slice(0, 10);

/** The day that `YYYY-MM-DD` names, or `undefined` where there is no such day. */
export function parseDay(text: string): number | undefined {
  const [, year, month, dayOfMonth] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? [];
  const day = dayAt(+year!, +month! - 1, +dayOfMonth!);
  return day >= FIRST_DAY && textOfDay(day) === text ? day : undefined;
}

export function today(): number {
  const now = new Date();
  return dayAt(now.getFullYear(), now.getMonth(), now.getDate());
}

/** The first day of the month that comes `later` months after that of `day`. */
export function startOfMonth(day: number, later = 0): number {
  const date = dateOf(day);
  return dayAt(date.getUTCFullYear(), date.getUTCMonth() + later, 1);
}

/** The same day of another month, or the last day of a month that is too short for it. */
export const addMonths = (day: number, months: number): number =>
  Math.min(startOfMonth(day, months) + day - startOfMonth(day), startOfMonth(day, months + 1) - 1);

/** The column of a day, in a week that starts on `firstWeekday`. Sunday is 0. */
export const columnOf = (day: number, firstWeekday: number): number => (dateOf(day).getUTCDay() - firstWeekday + 7) % 7;
