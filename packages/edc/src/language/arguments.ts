import { MAX_NESTING, NONE, type Color, type Index, type Pair, type Sides } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Mistake, type Report } from '../diagnostics/report.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import { calculate } from '../parse/arithmetic.ts';
import { asPath, type Word } from '../source/word.ts';

/** The words of one statement, as they are being read. */
export class Input {
  readonly theme: ThemeDraft;
  readonly report: Report;
  readonly name: Word;
  readonly words: readonly Word[];
  /** How the statement is written, for when it is cut short. */
  usage = '';
  #next = 0;

  constructor(theme: ThemeDraft, name: Word, words: readonly Word[]) {
    this.theme = theme;
    this.report = theme.report;
    this.name = name;
    this.words = words;
  }

  get left(): number {
    return this.words.length - this.#next;
  }

  peek(): Word | undefined {
    return this.words[this.#next];
  }

  take(): Word {
    if (this.left > 0) return this.words[this.#next++]!;
    throw new Mistake((this.words.at(-1) ?? this.name).at, `Too few values. Write ${this.name.raw}: ${this.usage};`);
  }
}

/** A kind of value, which may take several words. */
export interface Argument<Value> {
  usage: string;
  read(input: Input): Value;
}

const LARGEST = 2 ** 31 - 1;

function numeric(kind: 'whole' | 'real', low: number, high: number): Argument<number> {
  const bounds = high < LARGEST ? `${low}..${high}` : undefined;
  return {
    usage: kind === 'whole' ? (bounds ?? 'int') : bounds ? `${low.toFixed(1)}..${high.toFixed(1)}` : 'float',
    read(input) {
      const { text, raw, at } = input.take();
      const { value, doubt, isTooDeep } = calculate(text, kind);
      if (isTooDeep) input.report.limit(at, Infinity, MAX_NESTING, 'brackets inside one another');
      // A sum in brackets is meant to be cut to a whole number.
      if (doubt && raw[0] !== '(') input.report.warn(at, `${raw} ${doubt}; it is taken as ${value}`);
      if (value >= low && value <= high) return value;
      const nearest = value < low ? low : high;
      input.report.warn(at, `${raw} is out of range for "${input.name.raw}"; it is taken as ${nearest}`);
      return nearest;
    },
  };
}

export const whole = (low = -LARGEST, high = LARGEST): Argument<number> => numeric('whole', low, high);
export const real = (low = -LARGEST, high = LARGEST): Argument<number> => numeric('real', low, high);

export const word = (usage: string): Argument<Word> => ({ usage: `"${usage}"`, read: (input) => input.take() });

export function convert<From, To>(from: Argument<From>, change: (value: From, input: Input) => To): Argument<To> {
  return { usage: from.usage, read: (input) => change(from.read(input), input) };
}

export const text = (usage = 'name'): Argument<string> => convert(word(usage), (one) => one.text);
export const path: Argument<Word> = convert(word('file'), asPath);
export const constant = <Value>(value: Value): Argument<Value> => ({ usage: '', read: () => value });

/** The name of a part or an image, which may be declared later. See `ThemeDraft.references`. */
export const reference = (usage: string): Argument<Index> =>
  convert(word(usage), (name, { theme }) => (name.text ? theme.refer(name) : NONE));
export const partName = reference('part');

const bit = whole(0, 1);
const TRUTHS = new Map(Object.entries({ true: true, on: true, false: false, off: false }));

export const flag: Argument<boolean> = {
  usage: '0|1',
  read(input) {
    const named = TRUTHS.get(input.peek()?.text.toLowerCase() ?? '');
    if (named === undefined) return bit.read(input) === 1;
    input.take();
    return named;
  },
};

export function choice<const Value>(options: Record<string, Value>): Argument<Value> {
  const values = new Map(Object.entries(options));
  return convert({ usage: [...values.keys()].join('|'), read: (input) => input.take() }, ({ text, at }, input) => {
    if (values.has(text)) return values.get(text)!;
    const upper = text.toUpperCase();
    if (values.has(upper)) {
      input.report.warn(at, `${text} should be written ${upper}`);
      return values.get(upper)!;
    }
    const near = closest(text, values.keys());
    const known = near ? '' : `: it takes ${[...values.keys()].join(', ')}`;
    throw new Mistake(at, `"${input.name.raw}" cannot be ${text}${known}`, near);
  });
}

/** The model's `soft-shadow` is EDC's `SOFT_SHADOW`. */
export const keywords = <const Value extends string>(...values: Value[]): Record<string, Value> =>
  Object.fromEntries(values.map((value) => [value.toUpperCase().replaceAll('-', '_'), value]));
export const keyword = <const Value extends string>(...values: Value[]): Argument<Value> => choice(keywords(...values));

export function all<Values extends unknown[]>(
  ...each: { [At in keyof Values]: Argument<Values[At]> }
): Argument<Values> {
  return {
    usage: each.map(({ usage }) => usage).join(' '),
    read: (input) => each.map((one) => one.read(input)) as Values,
  };
}

export const pair = <Value>(one: Argument<Value>): Argument<Pair<Value>> => all(one, one);
export const sides = (one: Argument<number>): Argument<Sides> => all(one, one, one, one);

export function optional<Value, Absent = Value>(one: Argument<Value>, absent: Absent): Argument<Value | Absent> {
  return { usage: `[${one.usage}]`, read: (input) => (input.left > 0 ? one.read(input) : absent) };
}

export function many<Value>(one: Argument<Value>): Argument<Value[]> {
  return {
    usage: `${one.usage} …`,
    read(input) {
      const values = [one.read(input)];
      while (input.left > 0) values.push(one.read(input));
      return values;
    },
  };
}

/** A flag that may stand alone, as in `scale;`. */
export const onByDefault = optional(flag, true);

const channels = sides(whole(0, 255));

export const color: Argument<Color> = {
  usage: 'r g b a | "#rgb[a]" | "#rrggbb[aa]"',
  read(input) {
    if (input.left !== 1) return channels.read(input);
    const { text, raw, at } = input.take();
    if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
      throw new Mistake(at, `${raw} is not a colour. Write ${color.usage}`);
    }
    const digits = (text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, '$&$&')).padEnd(8, 'f');
    return [0, 2, 4, 6].map((start) => parseInt(digits.slice(start, start + 2), 16)) as Color;
  },
};

export const api = convert(all(text(), optional(text('description'), '')), ([name, description]) => ({
  name,
  description,
}));
