import { native, type Native, type Reference } from '@elementary-dom/embryo/vm';
import { NONE, type AspectPreference, type Description } from '@elementary-dom/model';
import type { LivePart } from '../../../core/live-part.ts';
import { findState } from '../../../core/states.ts';
import { finite, itemAt, partNative } from '../../define-native.ts';
import type { EdjeNatives, Script } from '../runtime/script.ts';
import { reserveColorClass } from './classes.ts';
import { ASPECT_PREFERENCES, STATE_VALUES, type FieldKind, type StateValue } from './state-values.ts';

type Tree = Record<string, unknown>;

/** Gives a copy that differs in one field. Descriptions share their sections, so none is changed in place. */
function withField(tree: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = (Array.isArray(tree) ? [...tree] : { ...(tree as Tree) }) as Tree;
  copy[key] = withField(copy[key], rest, value);
  return copy;
}

function read({ instance: { parts, file }, custom }: LivePart, kind: FieldKind, given: Reference): unknown {
  const { int } = given;
  switch (kind) {
    case 'i':
      return int;
    case 'f':
      return finite(given.float);
    case 'b':
      return (int & 0xff) !== 0;
    case 'c':
      return int & 0xff;
    case 's':
      return given.text;
    case 'p':
      return itemAt(parts, int)?.index ?? NONE;
    case 'm':
      return (custom!.image.normal.set ? file.imageSets : file.images)[int] ? int : NONE;
    case 'a':
      return ASPECT_PREFERENCES[int] ?? 'none';
  }
}

function change(part: LivePart, fields: StateValue['fields'], values: Reference[]): void {
  const before = part.custom;
  part.custom = fields.reduce(
    (state, { kind, path }, index) => withField(state, path, read(part, kind, values[index]!)) as Description,
    before!,
  );
  const uses = (['state', 'from', 'to'] as const).filter((key) => part[key] === before);
  for (const key of uses) part[key] = part.custom;
  if (uses.length > 0) part.instance.invalidate();
}

function report(part: LivePart, fields: StateValue['fields'], targets: Reference[], stringSize: number): void {
  fields.forEach(({ kind, path }, index) => {
    const value = path.reduce<unknown>((tree, key) => (tree as Tree)[key], part.custom);
    const target = targets[index]!;
    if (kind === 's') target.setText(value as string, stringSize);
    else if (kind === 'a') target.int = ASPECT_PREFERENCES.indexOf(value as AspectPreference);
    else target[kind === 'f' ? 'float' : 'int'] = Number(value);
  });
}

function access(name: 'set_state_val' | 'get_state_val'): Native<Script> {
  return native('ii*', (script, id, parameter, values) => {
    const part = itemAt(script.instance.parts, id);
    const { fields, types } = STATE_VALUES[parameter] ?? {};
    const refuse = (why: string): void => script.warn(`calls ${name} on part "${part!.model.name}" ${why}`);
    if (!part) return;
    if (!part.custom) return refuse('before custom_state');
    if (!fields) return refuse(`with State_Param ${parameter}, which is physics or unknown`);
    if (types && !types.includes(part.model.type))
      return refuse(`with State_Param ${parameter}, which needs a ${types[0]}`);
    const hasSize = name === 'get_state_val' && fields[0]!.kind === 's';
    if (values.length !== fields.length + +hasSize) return refuse('with the wrong number of values');
    if (name === 'set_state_val' && fields[0]!.path[0] === 'colorClass') reserveColorClass(script, values[0]!.text);
    if (name === 'set_state_val') change(part, fields, values);
    else report(part, fields, values, values[1]?.int ?? 0);
  });
}

export const CUSTOM_STATE_NATIVES: EdjeNatives = {
  // Only the first call for a part counts.
  custom_state: partNative('sf', (part, name, value) => {
    const source = !part.custom && findState(part, name, value);
    if (source) part.custom = { ...source, name: 'custom', value: 0 };
  }),
  set_state_val: access('set_state_val'),
  get_state_val: access('get_state_val'),
};
