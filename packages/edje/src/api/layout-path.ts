import { cssGroupOf } from '../core/plan.ts';
import { instanceOf, type EdjeObject } from './edje-object.ts';

/** Tells whether an object's group has a style sheet, so that the browser lays it out. */
export const isLaidOutByCss = (edje: EdjeObject): boolean => !!cssGroupOf(instanceOf(edje).plan);

/** Tells whether an object's text is the page's own, so that its element has a baseline for the line to align. */
export const hasBaseline = (edje: EdjeObject): boolean => !!instanceOf(edje).plan.fontSize && isLaidOutByCss(edje);
