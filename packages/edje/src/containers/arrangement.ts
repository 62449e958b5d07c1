import type { ContainerDescription, Pair } from '@elementary-dom/model';
import type { Guest } from '../core/guest.ts';
import type { Axis } from '../layout/frame.ts';

/** A child's place on one axis, counted from the container's own start. */
export type Span = [start: number, length: number];

/** The children's places on one axis, and the room that they need on it. */
export interface Track {
  spans: Span[];
  min: number;
}

/** Arranges children in a room of the given size. Gives the horizontal track, then the vertical one. */
export type Arrange = (items: Guest[], rules: ContainerDescription, room: Pair) => Pair<Track>;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

export const paddingBefore = ({ padding }: Guest, axis: Axis): number => padding[axis * 2]!;

export const paddingOf = (item: Guest, axis: Axis): number => paddingBefore(item, axis) + item.padding[axis * 2 + 1]!;

export const withinMax = ({ max }: Guest, axis: Axis, length: number): number =>
  max[axis] < 0 ? length : Math.min(length, max[axis]);
