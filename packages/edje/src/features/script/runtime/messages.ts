import { type Reference, toCell } from '@elementary-dom/embryo/vm';
import type { Message } from '../../../core/hooks.ts';

/** A public function is given either a cell, or by reference a string or some cells. */
export type Parameter = number | string | number[];

/** The types are in the order of `Msg_Type`. Number 1 is a signal, which is no message. */
const TYPES: readonly (Message['type'] | undefined)[] = [
  'none',
  undefined,
  'string',
  'int',
  'float',
  'string-set',
  'int-set',
  'float-set',
  'string-int',
  'string-float',
  'string-int-set',
  'string-float-set',
];

/** Gives each value that the type has room for, with its kind. A set repeats the last kind. */
function withKinds<Value>(type: Message['type'], values: Value[]): [string, Value | undefined][] {
  const kinds = type.split('-').filter((kind) => kind !== 'none');
  const isSet = kinds.at(-1) === 'set' && !!kinds.pop();
  const length = isSet ? Math.max(values.length, kinds.length - 1) : kinds.length;
  return Array.from({ length }, (_, index) => [kinds[index] ?? kinds.at(-1)!, values[index]]);
}

/** Gives the arguments of `message(Msg_Type:type, id, ...)`. */
export function parametersOf({ type, id, values = [] }: Message): Parameter[] {
  if (!type || !TYPES.includes(type)) throw new TypeError(`There is no type of message "${type}".`);
  const rest = withKinds(type, values).map(([kind, value]) =>
    kind === 'string' ? String(value ?? '') : [kind === 'int' ? Number(value) | 0 : toCell(Number(value ?? 0))],
  );
  return [TYPES.indexOf(type), id | 0, ...rest];
}

/** Builds a message from what `send_message` was given. An unknown type gives `undefined`. */
export function messageFrom(typeNumber: number, id: number, references: Reference[]): Message | undefined {
  const type = TYPES[typeNumber];
  if (!type) return undefined;
  const values = withKinds(type, references).map(([kind, value]) =>
    kind === 'string' ? (value?.text ?? '') : (value?.[kind as 'int' | 'float'] ?? 0),
  );
  return { id, type, values };
}
