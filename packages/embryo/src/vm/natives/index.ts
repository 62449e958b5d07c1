import { toCell } from '../../amx.ts';
import { native, type Natives } from '../machine/native.ts';
import { ARGUMENT_NATIVES } from './arguments.ts';
import { DATE_NATIVES } from './dates.ts';
import { FLOAT_NATIVES } from './floats.ts';
import { STRING_NATIVES } from './strings.ts';

const LARGEST_RANDOM = 0xffff;
const random = (): number => Math.floor(Math.random() * (LARGEST_RANDOM + 1));

/** The natives of the language itself. `printf` and `fnmatch` are left to the host, which has a log and a matcher. */
export const STANDARD_NATIVES: Natives<unknown> = {
  ...ARGUMENT_NATIVES,
  ...FLOAT_NATIVES,
  ...STRING_NATIVES,
  ...DATE_NATIVES,
  rand: native('', random),
  randf: native('', () => toCell(random() / LARGEST_RANDOM)),
};
