import type { Pair } from '@elementary-dom/model';
import { INTEGERS, type Store, type StructClass } from '../eet/struct-writer.ts';

// The vocabulary of the tables in this folder. They mirror those in ../native/, and add the width that C gives a field.

/** Has a row for each of the model's keys, so a key that is added to the model has to be stored or `skipped`. */
export type Table<T> = { [Key in keyof T]-?: Store<T[Key]> };

export function table<T>(rows: Table<T>): Store<T> {
  const keys = Object.keys(rows) as (keyof T)[];
  return (out, value) => {
    for (const key of keys) rows[key](out, value[key]);
  };
}

export const struct = <T>(name: string, store: Store<T>): StructClass<T> => ({ name, store });

/** Stores one value in several ways. */
export const all =
  <T>(...stores: Store<T>[]): Store<T> =>
  (out, value) => {
    for (const store of stores) store(out, value);
  };

/** For a key that is stored by other code, or that the format has no place for. */
export const skipped: Store<unknown> = () => {};

type Kind<T> = (name: string) => Store<T>;

const integer =
  (width: keyof typeof INTEGERS): Kind<number | boolean> =>
  (name) =>
  (out, value) =>
    out.int(name, Number(value), INTEGERS[width]);

export const char = integer('char');
export const uchar = integer('uchar');
export const ushort = integer('ushort');
export const int = integer('int');
export const uint = integer('uint');
export const real: Kind<number> = (name) => (out, value) => out.real(name, value);

/** Stores even an empty string, for the fields that EFL reads without a check for null. */
export const requiredString: Kind<string> = (name) => (out, value) => out.string(name, value);
/** The model's empty string is C's null, which is stored by leaving the field out. */
export const string: Kind<string> = (name) => (out, value) => value && out.string(name, value);
export const inlineString: Kind<string> = (name) => (out, value) => out.inlineString(name, value);

/** One of C's enums, with the names in the order of their numbers. */
export const choice =
  <T>(store: Store<number>, values: readonly T[]): Store<T> =>
  (out, value) =>
    store(out, values.indexOf(value));

/** One field of the same kind for each suffix. */
export function each<T>(kind: Kind<T>, prefix: string, suffixes: readonly string[]): Store<readonly T[]> {
  const stores = suffixes.map((suffix) => kind(prefix + suffix));
  return (out, values) => values.forEach((value, at) => stores[at]?.(out, value));
}

export const pair = <T>(kind: Kind<T>, prefix: string, first: string, second: string): Store<Pair<T>> =>
  each(kind, prefix, [first, second]);
export const xy = <T>(kind: Kind<T>, prefix: string): Store<Pair<T>> => pair(kind, prefix, 'x', 'y');
export const wh = <T>(kind: Kind<T>, prefix: string): Store<Pair<T>> => pair(kind, prefix, 'w', 'h');
export const sides = (prefix: string): Store<readonly number[]> => each(int, prefix, [...'lrtb']);
export const color = (prefix: string, suffix = ''): Store<readonly number[]> =>
  each(
    uchar,
    prefix,
    [...'rgba'].map((channel) => channel + suffix),
  );

export const list =
  <T>(name: string, items: StructClass<T>): Store<readonly T[]> =>
  (out, values) =>
    out.list(name, items, values);
export const pointerArray =
  <T>(name: string, items: StructClass<T>): Store<readonly T[]> =>
  (out, values) =>
    out.pointerArray(name, items, values);

/** An array whose items each hold their own place in it, as "id". */
export function numbered<T>(name: string, items: StructClass<T>): Store<readonly T[]> {
  return (out, values) => out.array(name, withId(items), [...values.entries()]);
}

export const withId = <T>({ name, store }: StructClass<T>): StructClass<[id: number, value: T]> =>
  struct(name, (out, [id, value]) => {
    out.int('id', id);
    store(out, value);
  });

/** An entry of one of the model's records, which C keeps as a structure with a "name". */
export const withName = <T>(className: string, store: Store<T>): StructClass<[name: string, value: T]> =>
  struct(className, (out, [name, value]) => {
    out.string('name', name);
    store(out, value);
  });
