import { native, type Natives } from '../machine/native.ts';
import { format } from './format.ts';

const first = (bytes: string, count: number): string => bytes.slice(0, Math.max(count, 0));

/** The difference between the first bytes that differ. */
function compare(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.charCodeAt(index) || 0) - (b.charCodeAt(index) || 0);
}

export const STRING_NATIVES: Natives<unknown> = {
  atoi: native('b', (_, text) => parseInt(text, 10) | 0),
  strlen: native('b', (_, text) => text.length),
  strcmp: native('bb', (_, a, b) => compare(a, b)),
  strncmp: native('bbi', (_, a, b, count) => compare(first(a, count), first(b, count))),
  strcpy: native('rb', (_, target, text) => (target.bytes = text)),
  strncpy: native('rbi', (_, target, text, count) => (target.bytes = first(text, count))),
  strcat: native('rb', (_, target, text) => (target.bytes += text)),
  strncat: native('rbi', (_, target, text, count) => (target.bytes += first(text, count))),
  strprep: native('rb', (_, target, text) => (target.bytes = text + target.bytes)),
  strnprep: native('rbi', (_, target, text, count) => (target.bytes = first(text, count) + target.bytes)),
  strcut: native('rbii', (_, target, text, start, end) => (target.bytes = first(text, end).slice(Math.max(start, 0)))),
  strstr: native('bb', (_, text, wanted, machine) => {
    // A search can compare every byte of one with every byte of the other.
    machine.spend((text.length * wanted.length) / 64);
    return text.indexOf(wanted);
  }),
  strchr: native('bb', (_, text, wanted) => (wanted ? text.indexOf(wanted[0]!) : text.length)),
  strrchr: native('bb', (_, text, wanted) => (wanted ? text.lastIndexOf(wanted[0]!) : text.length)),
  // As in EFL, `size` does not count the closing zero.
  snprintf: native('rib*', (_, target, size, template, values) => {
    if (size > 0) target.bytes = first(format(template, values), size);
  }),
};
