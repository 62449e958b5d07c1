// A length is a sum of terms that are not known until the page lays the group out. Each term knows its own CSS.
import { UNIT_PROPERTY } from '../../core/css-group.ts';
import { Misfit } from '../base/misfit.ts';

/** A chain of parts can double an expression at each link. */
const LONGEST_CSS = 6000;
/** Two lengths are compared at these scales, and taken to stand in the same order at all others. */
const SCALES = [0.5, 1, 8];

/** Edje cuts an edge towards the left, which is the other way in a mirrored group. */
export const EDGE_ROUNDING_PROPERTY = '--edje--r';

type Range = [low: number, high: number];

export interface Term {
  css: string;
  kind: 'unit' | 'unknown' | 'min' | 'max' | 'round' | 'share';
  operands: Length[];
  /** These are the unknowns that it depends on: the group's size, or the size of some content. */
  unknowns: string[];
  isWhole: boolean;
  /** Makes the same term of other operands. */
  remake(operands: Length[]): Length;
  /** These are the values that it can have, at each of the `SCALES`. */
  ranges: Range[];
}

interface NewTerm extends Omit<Term, 'unknowns' | 'ranges'> {
  /** Gives the values that it can have, from the scale and from those that its operands can have. */
  range(operands: Range[], scale: number): Range;
}

export interface Length {
  pixels: number;
  terms: [term: Term, factor: number][];
}

/** Sums of fractions such as 0.1 must cancel out exactly. */
const tidy = (value: number): number => Math.round(value * 1e7) / 1e7 || 0;

export const pixels = (count: number): Length => ({ pixels: tidy(count), terms: [] });

export const ZERO = pixels(0);

export function sum(...lengths: Length[]): Length {
  const terms: Length['terms'] = [];
  let count = 0;
  for (const length of lengths) {
    count += length.pixels;
    for (const [term, factor] of length.terms) {
      const at = terms.findIndex(([other]) => other.css >= term.css);
      if (at < 0) terms.push([term, factor]);
      else if (terms[at]![0].css !== term.css) terms.splice(at, 0, [term, factor]);
      else terms[at] = [term, tidy(terms[at]![1] + factor)];
    }
  }
  return { pixels: tidy(count), terms: terms.filter(([, factor]) => factor) };
}

export const times = (length: Length, by: number): Length => ({
  pixels: tidy(length.pixels * by),
  terms: length.terms.map(([term, factor]): [Term, number] => [term, tidy(factor * by)]).filter(([, kept]) => kept),
});

export const minus = (length: Length, other: Length): Length => sum(length, times(other, -1));

export const unknownsOf = ({ terms }: Length): string[] => terms.flatMap(([term]) => term.unknowns);

export const isZero = (length: Length): boolean => length.pixels === 0 && length.terms.length === 0;

export const areEqual = (a: Length, b: Length): boolean => isZero(minus(a, b));

/** Tells whether a length depends on nothing but the scale. */
export const isConstant = ({ terms }: Length): boolean =>
  terms.every(([{ kind, operands }]) => kind !== 'unknown' && kind !== 'share' && operands.every(isConstant));

const isWhole = ({ pixels: count, terms }: Length): boolean =>
  Number.isInteger(count) && terms.every(([term, factor]) => term.isWhole && Number.isInteger(factor));

const number = (value: number): string => `${Math.round(value * 1e5) / 1e5}`.replace(/^(-?)0\./, '$1.');

/** Writes a length as it may stand inside a CSS math function. */
function inner({ pixels: count, terms }: Length): string {
  const pieces = terms.map(([{ css }, factor]): [number, string] => {
    const size = Math.abs(factor);
    return [factor, css === '100%' ? `${number(size * 100)}%` : size === 1 ? css : `${number(size)}*${css}`];
  });
  if (count || pieces.length === 0) pieces.push([count, `${number(Math.abs(count))}px`]);
  pieces.sort(([a], [b]) => Number(a < 0) - Number(b < 0));
  const first = (text: string): string => (/^[\d.]/.test(text) ? `-${text}` : `-1*${text}`);
  return pieces
    .map(([sign, text], at) => (at ? ` ${sign < 0 ? '-' : '+'} ${text}` : sign < 0 ? first(text) : text))
    .join('');
}

export function cssOf(length: Length): string {
  const text = inner(length);
  const isBare = /^-?[\d.]+(px|%)$/.test(text) || (length.terms.length === 1 && text === length.terms[0]![0].css);
  return text === '0px' ? '0' : isBare && !text.startsWith('(') ? text : `calc(${text})`;
}

function lengthOf({ range, ...term }: NewTerm, unknowns = term.operands.flatMap(unknownsOf)): Length {
  if (term.css.length > LONGEST_CSS) throw new Misfit(undefined, 'rel1, rel2', 'its place takes too long a formula');
  const ranges = SCALES.map((scale, at) =>
    range(
      term.operands.map((operand) => rangeOf(operand, at)),
      scale,
    ),
  );
  return { pixels: 0, terms: [[{ ...term, ranges, unknowns: [...new Set(unknowns)] }, 1]] };
}

/** This is one pixel of a part that has `scale: 1`. */
export const UNIT: Length = lengthOf({
  css: `var(${UNIT_PROPERTY})`,
  kind: 'unit',
  operands: [],
  isWhole: false,
  remake: () => UNIT,
  range: (_, scale) => [scale, scale],
});

/** Gives a size that only the browser's layout knows. It counts as whole, and is never negative. */
export const unknown = (name: string): Length =>
  lengthOf(
    {
      css: name,
      kind: 'unknown',
      operands: [],
      isWhole: true,
      remake: () => unknown(name),
      range: () => [0, Infinity],
    },
    [name],
  );

/** Gives the values that a length can have at one of the `SCALES`. */
function rangeOf({ pixels: count, terms }: Length, at: number): Range {
  let [low, high] = [count, count];
  for (const [{ ranges }, factor] of terms) {
    low += ranges[at]![factor < 0 ? 1 : 0] * factor;
    high += ranges[at]![factor < 0 ? 0 : 1] * factor;
  }
  return [low, high];
}

/** Tells whether one length is sure to be no less than another. */
export function isAtLeast(length: Length, other: Length): boolean {
  const difference = minus(length, other);
  return SCALES.every((_, at) => rangeOf(difference, at)[0] >= -1e-6);
}

/** Gives the most that a length can be at a scale of 1. */
export const usualSize = (length: Length): number => rangeOf(length, SCALES.indexOf(1))[1];

function extreme(kind: 'min' | 'max', lengths: Length[]): Length {
  const beats = (a: Length, b: Length): boolean => (kind === 'max' ? isAtLeast(a, b) : isAtLeast(b, a));
  let operands: Length[] = [];
  for (const length of lengths) {
    if (operands.some((kept) => beats(kept, length))) continue;
    operands = [...operands.filter((kept) => !beats(length, kept)), length];
  }
  if (operands.length === 1) return operands[0]!;
  return lengthOf({
    css: `${kind}(${operands.map(inner).join()})`,
    kind,
    operands,
    isWhole: operands.every(isWhole),
    remake: (others) => extreme(kind, others),
    range: (ranges) => [0, 1].map((end) => Math[kind](...ranges.map((range) => range[end]!))) as Range,
  });
}

export const larger = (...lengths: Length[]): Length => extreme('max', lengths);

export const smaller = (...lengths: Length[]): Length => extreme('min', lengths);

const ROUNDINGS = {
  nearest: ['', Math.round],
  down: ['down,', Math.floor],
  leftwards: [`var(${EDGE_ROUNDING_PROPERTY}),`, Math.floor],
} as const;

/** Rounds to whole pixels. The terms that are whole already stay outside, where they can cancel others. */
export function round(length: Length, way: keyof typeof ROUNDINGS): Length {
  const [keyword, apply] = ROUNDINGS[way];
  const isOutside = ([term, factor]: [Term, number]): boolean => term.isWhole && Number.isInteger(factor);
  const outside = { pixels: Math.floor(length.pixels), terms: length.terms.filter(isOutside) };
  const rest = minus(length, outside);
  if (rest.terms.length === 0) return sum(outside, pixels(apply(rest.pixels)));
  const rounded = lengthOf({
    css: `round(${keyword}${inner(rest)},1px)`,
    kind: 'round',
    operands: [rest],
    isWhole: true,
    remake: ([other]) => round(other!, way),
    range: ([range]) => range!.map((end) => apply(end + 1e-9)) as Range,
  });
  return sum(outside, rounded);
}

/** Multiplies a length by a CSS number that the page sets. Unless it `isFree`, that lies between 0 and 1. */
export function share(factor: string, length: Length, isFree = false): Length {
  if (isZero(length)) return ZERO;
  return lengthOf({
    css: `(${factor}*(${inner(length)}))`,
    kind: 'share',
    operands: [length],
    isWhole: false,
    remake: ([other]) => share(factor, other!, isFree),
    range: ([range]) => (isFree ? [-Infinity, Infinity] : [Math.min(0, range![0]), Math.max(0, range![1])]),
  });
}

/** Rounds down to a multiple of `step`. */
export function roundToStep(length: Length, step: Length): Length {
  if (step.terms.length === 0) return times(round(times(length, 1 / step.pixels + 1e-7), 'down'), step.pixels);
  return lengthOf({
    css: `round(down,${inner(length)},${inner(step)})`,
    kind: 'share',
    operands: [length, step],
    isWhole: isWhole(step),
    remake: ([other, otherStep]) => roundToStep(other!, otherStep!),
    range: ([range]) => [range![0] < 0 ? -Infinity : 0, range![1]],
  });
}

/** Puts what `change` gives in place of each term, at any depth. A term for which it gives nothing stays. */
export function replaceTerms(length: Length, change: (term: Term) => Length | undefined): Length {
  const replace = (term: Term): Length =>
    change(term) ??
    (term.unknowns.length > 0
      ? term.remake(term.operands.map((operand) => replaceTerms(operand, change)))
      : { pixels: 0, terms: [[term, 1]] });
  return sum(pixels(length.pixels), ...length.terms.map(([term, factor]) => times(replace(term), factor)));
}

export const factorOf = ({ terms }: Length, name: string): number => terms.find(([{ css }]) => css === name)?.[1] ?? 0;

/** This is the length of the box that an element is placed in. */
export const WHOLE_BOX = unknown('100%');

/** Writes lengths in terms of a box of the given length, which CSS calls 100%. Some depend on more than that. */
export function inTermsOf(box: Length, lengths: Length[]): Length[] | undefined {
  const isKnown = (length: Length): boolean => unknownsOf(length).every((name) => name === '100%');
  if (lengths.every(isKnown)) return lengths;
  for (const [pivot, factor] of box.terms) {
    if (pivot.unknowns.length === 0) continue;
    const rest = minus(box, { pixels: 0, terms: [[pivot, factor]] });
    const value = times(minus(WHOLE_BOX, rest), 1 / factor);
    const written = lengths.map((length) => replaceTerms(length, ({ css }) => (css === pivot.css ? value : undefined)));
    if (written.every(isKnown)) return written;
  }
  return undefined;
}
