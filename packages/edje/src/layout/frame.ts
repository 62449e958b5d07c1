import type { AspectPreference, Pair } from '@elementary-dom/model';

export type Axis = 0 | 1;

export const AXES = [0, 1] as const;

/** A part's box on its way through the solver's steps, with the bounds that it must meet. */
export interface Frame {
  start: Pair;
  length: Pair;
  min: Pair;
  /** Negative for no bound. */
  max: Pair;
  /** The least and greatest width over height; 0 for free. */
  aspect: Pair;
  aspectPreference: AspectPreference;
  align: Pair;
}

/** Cuts towards zero, as EFL's pixels do. What is too large or not a number becomes a finite one. */
export const whole = (value: number): number => value | 0;

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

export const mix = (from: number, to: number, position: number): number => from + (to - from) * position;

export const mixWhole = (from: number, to: number, position: number): number => whole(mix(from, to, position));

/** Changes a frame's length, keeping it aligned within what it was. */
export function setLength(frame: Frame, axis: Axis, length: number): void {
  frame.start[axis] += (frame.length[axis] - length) * frame.align[axis];
  frame.length[axis] = length;
}
