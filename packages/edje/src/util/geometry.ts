import type { Axis } from './numbers.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

export const startOf = (box: Rect, axis: Axis): number => (axis ? box.y : box.x);
export const lengthOf = (box: Rect, axis: Axis): number => (axis ? box.height : box.width);

export const contains = (box: Rect, x: number, y: number): boolean =>
  x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
