import type { PartType } from '@elementary-dom/model';
import type { Word } from '../source/word.ts';
import type { Token } from '../source/token.ts';
import type { Argument, Input } from './arguments.ts';

/** `name: values;` */
export interface Property<Target> {
  kind: 'property';
  doc: string;
  usage: string;
  /** The part types that it means something for; all, if absent. */
  types?: readonly PartType[];
  apply(target: Target, input: Input): void;
}

/** `name { … }` that makes a new thing. Braces that only shorten dotted names, as in `rel1 { … }`, need no row. */
export interface Child<Target> {
  kind: 'child';
  doc: string;
  /** This is a function so that a block can refer to itself, as a part that holds parts does. */
  block(): Block<unknown>;
  open(target: Target, name: Word): unknown;
  /** Whether a dotted name after its closing brace starts another, instead of adding to it. */
  startsAnew?: boolean | undefined;
}

/** `name { … }` whose contents are not EDC. */
export interface Verbatim<Target> {
  kind: 'verbatim';
  doc: string;
  take(target: Target, tokens: Token[], name: Word): void;
}

/** A block or property of something that the engine does not run. It is skipped, with a warning. */
export interface LeftOut {
  kind: 'left-out';
  feature: string;
}

/** Another spelling of the row at `path`. */
export interface Synonym {
  kind: 'synonym';
  path: string;
}

export type Row<Target> = Property<Target> | Child<Target> | Verbatim<Target> | LeftOut | Synonym;

/** Rows by their dotted path inside a block. A path that ends in `.*` stands for any name. */
export type Rows<Target> = Record<string, Row<Target>>;

export interface Block<Target> {
  title: string;
  rows: Rows<Target>;
  /** The names that may also be written in any block inside this one. */
  anywhere?: readonly string[];
  /** `"name";` with no property before it. */
  named?(target: Target, name: Word): void;
  /** A number with no property before it. */
  numbered?(target: Target, input: Input): void;
  /** Called when a property is for other part types than the target may be of. */
  restrict?(target: Target, types: readonly PartType[], name: Word): void;
  /** `isCutShort` says that the file ended before the block did. */
  close?(target: Target, isCutShort: boolean): void;
}

export function run<Target, Value>(
  argument: Argument<Value>,
  doc: string,
  use: (target: Target, value: Value, input: Input) => unknown,
): Property<Target> {
  const { usage } = argument;
  return { kind: 'property', doc, usage, apply: (target, input) => void use(target, argument.read(input), input) };
}

type Fields = Record<string, unknown>;

/** Sections are shared with the defaults and with whatever was inherited from, so each is copied on the way down. */
function assign(holder: Fields, keys: readonly string[], depth: number, value: unknown): void {
  const key = keys[depth]!;
  if (depth === keys.length - 1) return void (holder[key] = value);
  const inner = holder[key] as Fields;
  assign((holder[key] = (Array.isArray(inner) ? inner.slice() : { ...inner }) as Fields), keys, depth + 1, value);
}

/** Gives a function that stores a value at each of `fields`: dotted paths, with spaces between them. */
export function setter(fields: string): (target: { model: object }, value: unknown) => void {
  const paths = fields.split(' ').map((field) => field.split('.'));
  return ({ model }, value) => paths.forEach((keys) => assign(model as Fields, keys, 0, value));
}

/** A property whose value lands in the model as it is. */
export const set = (fields: string, argument: Argument<unknown>, doc: string): Property<{ model: object }> =>
  run(argument, doc, setter(fields));

/** A property that has no bearing on the web, such as a hint for native's image cache. */
export const accepted = (argument: Argument<unknown>, doc: string): Property<unknown> => run(argument, doc, () => {});

/** For what only native EFL reads. The model has no place for it, so an .edj that we write lacks it. */
export const nativeOnly = (argument: Argument<unknown>, doc: string): Property<unknown> =>
  run(argument, doc, (_target, _value, { theme, name }) => {
    if (theme.isForNative) theme.report.warn(name.at, `"${name.text}" is left out of the .edj`);
  });

export function child<Target, Inner>(
  block: () => Block<Inner>,
  doc: string,
  open: (target: Target, name: Word) => Inner,
): Child<Target> {
  return { kind: 'child', doc, block, open };
}

export const verbatim = <Target>(doc: string, take: Verbatim<Target>['take']): Verbatim<Target> => ({
  kind: 'verbatim',
  doc,
  take,
});

export const same = (path: string): Synonym => ({ kind: 'synonym', path });

export const leftOut = (feature: string, ...paths: string[]): Rows<unknown> =>
  Object.fromEntries(paths.map((path) => [path, { kind: 'left-out', feature }]));

export const onlyFor = <Target>(types: readonly PartType[], rows: Rows<Target>): Rows<Target> =>
  Object.fromEntries(Object.entries(rows).map(([path, row]) => [path, { ...row, types }]));
