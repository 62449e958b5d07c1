import { dateOf } from './days.ts';

const FORMATS = {
  day: { day: 'numeric' },
  date: { dateStyle: 'full' },
  month: { month: 'long' },
  year: { year: 'numeric' },
  monthAndYear: { month: 'long', year: 'numeric' },
  weekday: { weekday: 'long' },
  shortWeekday: { weekday: 'short' },
  narrowWeekday: { weekday: 'narrow' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

/** Making a format takes far longer than using one. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** The grid is a Gregorian month, also in a language whose own calendar is another. */
export function formatDay(day: number, kind: keyof typeof FORMATS, language: string | undefined): string {
  const key = `${kind} ${language}`;
  if (!formats.has(key)) {
    formats.set(key, new Intl.DateTimeFormat(language, { ...FORMATS[kind], calendar: 'gregory', timeZone: 'UTC' }));
  }
  const format = formats.get(key)!;
  // Some languages put a word or a dot after the number, for which a cell has no room.
  if (kind === 'day') return format.formatToParts(dateOf(day)).find(({ type }) => type === 'day')!.value;
  return format.format(dateOf(day));
}

/** The regions whose week does not start on Monday, by the day on which it does. Not every browser's `Intl` knows them. */
const WEEK_STARTS = {
  0: 'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
  5: 'MV',
  6: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
};

/** The day on which a language's week starts. Sunday is 0. */
export function firstWeekdayOf(language: string | undefined): number {
  const { region } = new Intl.Locale(language ?? new Intl.DateTimeFormat().resolvedOptions().locale).maximize();
  const [weekday = 1] = Object.entries(WEEK_STARTS).find(([, regions]) => region && regions.includes(region)) ?? [];
  return +weekday;
}
