import { CELL, toFloat } from '../../amx.ts';
import type { Machine } from './machine.ts';
import { Reference } from './reference.ts';

/** The letters of a native's signature, and what its body receives for each. */
interface Kinds {
  i: number;
  f: number;
  /** A string, as text. */
  s: string;
  /** A string, a byte to a character. */
  b: string;
  r: Reference;
  /** All further arguments; a script passes those by reference. */
  '*': Reference[];
}

export type Arguments<Signature> = Signature extends `${infer Kind extends keyof Kinds}${infer Rest}`
  ? [Kinds[Kind], ...Arguments<Rest>]
  : [];

/** Gives undefined when it is called with the wrong number of arguments. */
export type Native<Host> = (host: Host, machine: Machine, first: number, count: number) => number | undefined;

export type Natives<Host> = Record<string, Native<Host>>;

function decode(kind: string, machine: Machine, cell: number): unknown {
  if (kind === 'i') return cell;
  if (kind === 'f') return toFloat(cell);
  const reference = new Reference(machine, cell);
  return kind === 'r' ? reference : kind === 's' ? reference.text : reference.bytes;
}

/**
 * Makes a native from a function of plain values. The body's result, if it is a number or a boolean, is the cell that
 * the script gets; pass a Float through `toCell`.
 */
export function native<Host, Signature extends string>(
  signature: Signature,
  body: (host: Host, ...values: [...Arguments<Signature>, machine: Machine]) => unknown,
): Native<Host> {
  const kinds = [...signature.replace('*', '')];
  const isVariadic = kinds.length < signature.length;
  return (host, machine, first, count) => {
    if (isVariadic ? count < kinds.length : count !== kinds.length) return undefined;
    const argument = (kind: string, index: number): unknown =>
      decode(kind, machine, machine.read(first + index * CELL));
    const values = kinds.map(argument);
    if (isVariadic)
      values.push(Array.from({ length: count - kinds.length }, (_, n) => argument('r', kinds.length + n)));
    const result = (body as (...values: unknown[]) => unknown)(host, ...values, machine);
    return typeof result === 'number' || typeof result === 'boolean' ? +result : 0;
  };
}
