import type { ContainerDescription, Pair } from '@elementary-dom/model';
import type { Content } from '../../core/content.ts';
import type { Axis } from '../../util/numbers.ts';

/** This is a child's place on one axis, counted from the container's own start. */
export type Span = [start: number, length: number];

/** A track has the children's places on one axis, and the room that they need on it. */
export interface Track {
  spans: Span[];
  min: number;
}

/** Arranges children in a room of the given size. Gives the horizontal track, then the vertical one. */
export type Arrange = (items: Content[], rules: ContainerDescription, room: Pair) => Pair<Track>;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

export const paddingBefore = ({ padding }: Content, axis: Axis): number => padding[axis * 2]!;

export const paddingOf = (item: Content, axis: Axis): number => paddingBefore(item, axis) + item.padding[axis * 2 + 1]!;

export const withinMax = ({ max }: Content, axis: Axis, length: number): number =>
  max[axis] < 0 ? length : Math.min(length, max[axis]);
