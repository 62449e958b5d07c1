import { CELL } from '../../amx.ts';
import type { Machine } from '../machine/machine.ts';
import { native, type Natives } from '../machine/native.ts';
import { Reference } from '../machine/reference.ts';

/** A frame holds the caller's frame, the way back, the size of the arguments, then the arguments. */
const argument = (machine: Machine, position: number, index = 0): Reference =>
  new Reference(machine, machine.read(machine.frame + (position + 3) * CELL) + index * CELL);

const get = native('ii', (_, position, index, machine) => argument(machine, position, index).int);

const set = native('iii', (_, position, index, cell, machine) => {
  argument(machine, position, index).int = cell;
  return true;
});

/** How a function reads its `...` arguments. */
export const ARGUMENT_NATIVES: Natives<unknown> = {
  numargs: native('', (_, machine) => machine.read(machine.frame + 2 * CELL) / CELL),
  getarg: get,
  getfarg: get,
  setarg: set,
  setfarg: set,
  getsarg: native('iri', (_, position, buffer, size, machine) => {
    if (size <= 0) return 0;
    return (buffer.bytes = argument(machine, position).bytes.slice(0, size - 1)).length;
  }),
};
