import { CELL } from '../../amx.ts';
import { type Code, type Data, type Label, op } from './code.ts';

/** A `reference` is a local that holds an address. For a `cell` or a `byte`, `locate` puts the address in `pri`. */
export type Place =
  | { kind: 'global'; data: Data }
  | { kind: 'local' | 'reference'; offset: number }
  | { kind: 'cell' | 'byte'; locate: Code };

/** A compiled expression. */
export interface Value {
  tag: string;
  /** Puts it in `pri`, or for an array its address. It may change `alt`. */
  code: Code;
  /** Set when it is known without running anything. */
  constant?: number;
  /** Where it lives, if it can be assigned to. */
  place?: Place;
  /** An array's lengths; 0 for one that is not known. */
  sizes?: number[];
  /** A string fits any array that is long enough. */
  isString?: boolean;
  isReadOnly?: boolean | undefined;
}

export type Constant = Value & { constant: number };

export const constant = (cell: number, tag = ''): Constant => ({ tag, constant: cell, code: op('const.pri', cell) });

export function addressOf(place: Place): Code {
  if ('locate' in place) return place.locate;
  if (place.kind === 'global') return op('const.pri', place.data);
  return op(place.kind === 'local' ? 'addr.pri' : 'load.s.pri', place.offset);
}

export function valueAt(place: Place, tag: string, isReadOnly?: boolean): Value {
  const code =
    'locate' in place
      ? [place.locate, place.kind === 'byte' ? op('lodb.i', 1) : op('load.i')]
      : place.kind === 'global'
        ? op('load.pri', place.data)
        : op(place.kind === 'local' ? 'load.s.pri' : 'lref.s.pri', place.offset);
  return { tag, code, place, isReadOnly };
}

/** Works out the place, then the value, and leaves the value in `pri`. */
export function storeAt(place: Place, value: Code): Code {
  if ('locate' in place) {
    return [place.locate, op('push.pri'), value, op('pop.alt'), place.kind === 'byte' ? op('strb.i', 1) : op('stor.i')];
  }
  if (place.kind === 'global') return [value, op('stor.pri', place.data)];
  return [value, op(place.kind === 'local' ? 'stor.s.pri' : 'sref.s.pri', place.offset)];
}

export const push = ({ constant: cell, code }: Value): Code =>
  cell === undefined ? [code, op('push.pri')] : op('push.c', cell);

/** Puts the left in `pri` and the right in `alt`. */
export const pair = (left: Value, right: Value): Code =>
  right.constant === undefined
    ? [push(left), right.code, op('move.alt'), op('pop.pri')]
    : [left.code, op('const.alt', right.constant)];

/** Calls a native by its name, or a function by its label, once its arguments are pushed, last first. */
export function invoke(target: string | Label, count: number): Code {
  const size = op('push.c', count * CELL);
  if (typeof target !== 'string') return [size, op('call', target)];
  return [size, op('sysreq.c', { kind: 'native', name: target }), op('stack', (count + 1) * CELL)];
}

/** Calls an operator's function. Unlike a call's arguments, its operands are worked out from the left. */
export function invokeOperator(target: string | Label, left: Value, right?: Value): Code {
  if (!right) return [push(left), invoke(target, 1)];
  const isOrderFree = left.constant !== undefined || right.constant !== undefined;
  const pushes = isOrderFree ? [push(right), push(left)] : [push(left), right.code, op('swap.pri'), op('push.pri')];
  return [pushes, invoke(target, 2)];
}
