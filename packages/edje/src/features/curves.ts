import { hooks } from '../core/hooks.ts';
import { FACTOR_CURVES } from '../programs/all-curves.ts';

Object.assign(hooks.curves, FACTOR_CURVES);
