import { NONE, type Color, type Index, type Pair, type Sides } from '@elementary-dom/model';
import type { Struct } from '../eet/struct.ts';

// The vocabulary of the tables in this folder: each says where a value of the model is stored in an .edj.

/** What reading a group's fields depends on. */
export interface GroupContext {
  /** Of the format: 3.`minorVersion`. */
  minorVersion: number;
  /** Very old files store 0, not -1, for text that has no source. */
  hasTextSources: boolean;
  partCount: number;
  programCount: number;
  imageCount: number;
  /** Whether there is such an image, and it is a file outside the theme. */
  isExternalImage(index: number): boolean;
  imageSetCount: number;
  /** Collects what the group uses and we leave out. */
  unsupported: Set<string>;
}

export type Field<T, Context = unknown> = (struct: Struct, context: Context) => T;
export type GroupField<T> = Field<T, GroupContext>;
export type Table<T, Context> = { [Key in keyof T]: Field<T[Key], Context> };

/** An object with one field for each row of the table. */
export function table<T, Context = GroupContext>(rows: Table<T, Context>): Field<T, Context> {
  const entries = Object.entries<Field<unknown, Context>>(rows);
  return (struct, context) => {
    const result: Record<string, unknown> = {};
    for (const [key, field] of entries) result[key] = field(struct, context);
    return result as T;
  };
}

/** A table for the file's header, whose fields depend on nothing else. */
export const headerTable = <T>(rows: Table<T, void>): Field<T, void> => table(rows);

export const int =
  (name: string): Field<number> =>
  (struct) =>
    struct.int(name);
export const real =
  (name: string): Field<number> =>
  (struct) =>
    struct.real(name);
export const flag =
  (name: string): Field<boolean> =>
  (struct) =>
    struct.int(name) !== 0;
export const string =
  (name: string): Field<string> =>
  (struct) =>
    struct.string(name);

/** One of C's enums, with the names in the order of their numbers. An unknown number acts as the first. */
export const choice =
  <const T>(name: string, values: readonly T[]): Field<T> =>
  (struct) =>
    values[struct.int(name)] ?? values[0]!;

/** One field of the same kind for each suffix. */
function each<T, Context>(
  kind: (name: string) => Field<T, Context>,
  prefix: string,
  suffixes: string[],
): Field<T[], Context> {
  const fields = suffixes.map((suffix) => kind(prefix + suffix));
  return (struct, context) => fields.map((field) => field(struct, context));
}

export const pair = <T, Context>(
  kind: (name: string) => Field<T, Context>,
  prefix: string,
  first: string,
  second: string,
): Field<Pair<T>, Context> => each(kind, prefix, [first, second]) as Field<Pair<T>, Context>;

export const xy = <T, Context>(kind: (name: string) => Field<T, Context>, prefix: string): Field<Pair<T>, Context> =>
  pair(kind, prefix, 'x', 'y');
export const wh = <T, Context>(kind: (name: string) => Field<T, Context>, prefix: string): Field<Pair<T>, Context> =>
  pair(kind, prefix, 'w', 'h');
export const xyz = (prefix: string): Field<[number, number, number]> =>
  each(real, prefix, [...'xyz']) as Field<[number, number, number]>;
export const sides = (prefix: string): Field<Sides> => each(int, prefix, [...'lrtb']) as Field<Sides>;
export const color = (prefix: string, suffix = ''): Field<Color> =>
  each(
    int,
    prefix,
    [...'rgba'].map((channel) => channel + suffix),
  ) as Field<Color>;

/** EFL takes an index that is too large modulo the list's length. */
export const wrapIndex = (index: number, count: number): Index => (index < 0 || count === 0 ? NONE : index % count);

export const part =
  (name: string): GroupField<Index> =>
  (struct, { partCount }) =>
    wrapIndex(struct.int(name, NONE), partCount);

/** The model leaves out the end of a list where it is all zero or empty. */
export const withoutEmptyEnd = <T>(values: T[]): T[] => values.slice(0, values.findLastIndex(Boolean) + 1);
