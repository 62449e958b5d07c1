import { cssGroupOf } from '../core/plan.ts';
import { instanceOf, type EdjeObject } from './edje-object.ts';

/** Tells whether an object's group has a style sheet, so that the browser lays it out. */
export const isLaidOutByCss = (edje: EdjeObject): boolean => !!cssGroupOf(instanceOf(edje).plan);
