import { toCell } from '../../amx.ts';
import { native, type Natives } from '../machine/native.ts';
import type { Reference } from '../machine/reference.ts';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
/** Looking up a time zone takes as long as this many instructions. */
const ZONE_STEPS = 5000;

/** Minutes that a zone is ahead of UTC. Like C's library, it takes names and POSIX offsets, and falls back on UTC. */
function offsetOf(timeZone: string, now: number): number {
  if (!timeZone) return -new Date(now).getTimezoneOffset();
  const minutes = (text: string, pattern: RegExp): number => {
    const [, sign, hours = 0, rest = 0] = pattern.exec(text) ?? [];
    return (sign === '-' ? -1 : 1) * (+hours * 60 + +rest);
  };
  try {
    const named = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(now);
    return minutes(named, /GMT([+-])(\d+):(\d+)/);
  } catch {
    return -minutes(timeZone, /^[a-z]{3,}([+-]?)(\d\d?)(?::(\d\d))?/i);
  }
}

/** Year, month from 1, day, day of the year from 0, weekday from Monday as 0, hour, minute, and seconds as a Float. */
function storeDate(timeZone: string, fields: Reference[]): void {
  const now = Date.now();
  const date = new Date(now + offsetOf(timeZone, now) * MINUTE);
  const year = date.getUTCFullYear();
  const cells = [
    year,
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    Math.floor((+date - Date.UTC(year, 0)) / DAY),
    (date.getUTCDay() + 6) % 7,
    date.getUTCHours(),
    date.getUTCMinutes(),
    toCell((+date % MINUTE) / 1000),
  ];
  if (fields.length === cells.length) fields.forEach((field, index) => (field.int = cells[index]!));
}

export const DATE_NATIVES: Natives<unknown> = {
  seconds: native('', () => toCell((Date.now() % DAY) / 1000)),
  date: native('*', (_, fields) => storeDate('', fields)),
  tzdate: native('s*', (_, timeZone, fields, machine) => {
    machine.spend(ZONE_STEPS);
    storeDate(timeZone, fields);
  }),
};
