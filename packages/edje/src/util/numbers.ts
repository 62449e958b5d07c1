import type { Pair } from '@elementary-dom/model';

/** Axis 0 is x, and axis 1 is y. */
export type Axis = 0 | 1;

export const AXES = [0, 1] as const;

export const perAxis = <T>(compute: (axis: Axis) => T): Pair<T> => [compute(0), compute(1)];

export const isSamePair = (a: Pair, b: Pair): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 1e-12;

/** Cuts towards zero, as EFL's pixels do. What is too large or not a number becomes a finite one. */
export const toInt = (value: number): number => value | 0;

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

export const mix = (from: number, to: number, position: number): number => from + (to - from) * position;

export const mixInt = (from: number, to: number, position: number): number => toInt(mix(from, to, position));

export const mixEach = <List extends number[]>(from: List, to: List, position: number, mixOne = mix): List =>
  from === to ? from : (from.map((value, index) => mixOne(value, to[index]!, position)) as List);
