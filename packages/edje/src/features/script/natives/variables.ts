import { native, toCell, type Machine, type Reference } from '@elementary-dom/embryo/vm';
import type { EdjeNatives, Script } from '../runtime/script.ts';
import type { Kind, Slot } from '../runtime/variables.ts';

/** This many items can be moved along a list for the price of one instruction. */
const MOVES_PER_STEP = 32;

function listToChange({ variables }: Script, id: number, position: number, machine: Machine): Slot[] | undefined {
  const list = variables.list(id);
  if (list?.[position]) machine.spend((list.length - position) / MOVES_PER_STEP);
  return list;
}

function writers(kind: Kind, letter: 'i' | 'f' | 'b'): EdjeNatives {
  // The letter decides only what the value is, and a slot takes any.
  const last = letter as 'i';
  const insert = (script: Script, id: number, position: number, value: number, machine: Machine): void => {
    const list = listToChange(script, id, position, machine);
    if (list) script.variables.insert(list, position, { kind, value });
  };
  return {
    [`set_${kind}`]: native(`i${last}`, ({ variables }, id, value) =>
      variables.write(variables.single(id), kind, value),
    ),
    [`append_${kind}`]: native(`i${last}`, (script, id, ...rest) => insert(script, id, -1, ...rest)),
    [`prepend_${kind}`]: native(`i${last}`, (script, id, ...rest) => insert(script, id, 0, ...rest)),
    [`insert_${kind}`]: native(`ii${last}`, insert),
    [`replace_${kind}`]: native(`ii${last}`, ({ variables }, id, position, value) =>
      variables.write(variables.list(id)?.[position], kind, value),
    ),
  };
}

const get = ({ variables }: Script, id: number, kind: Kind): number | string =>
  variables.read(variables.single(id), kind);

const fetch = ({ variables }: Script, id: number, position: number, kind: Kind): number | string =>
  variables.read(variables.list(id)?.[position], kind);

const copy = (bytes: number | string, target: Reference, size: number): void => target.setBytes(`${bytes}`, size);

export const VARIABLE_NATIVES: EdjeNatives = {
  ...writers('int', 'i'),
  ...writers('float', 'f'),
  ...writers('str', 'b'),
  get_int: native('i', (script, id) => get(script, id, 'int')),
  get_float: native('i', (script, id) => toCell(+get(script, id, 'float'))),
  get_str: native('iri', (script, id, target, size) => copy(get(script, id, 'str'), target, size)),
  get_strlen: native('i', (script, id) => `${get(script, id, 'str')}`.length),
  fetch_int: native('ii', (script, id, position) => fetch(script, id, position, 'int')),
  fetch_float: native('ii', (script, id, position) => toCell(+fetch(script, id, position, 'float'))),
  fetch_str: native('iiri', (script, id, position, target, size) =>
    copy(fetch(script, id, position, 'str'), target, size),
  ),
  count: native('i', ({ variables }, id) => variables.list(id)?.length),
  remove: native('ii', (script, id, position, machine) =>
    script.variables.remove(listToChange(script, id, position, machine) ?? [], position),
  ),
};
