import {
  MAX_PARTS,
  MAX_PROGRAMS,
  trimGroup,
  type Group,
  type Program,
  type SizeLimit,
  type Sparse,
} from '@elementary-dom/model';
import { ORIENTATIONS } from '@elementary-dom/model/words';
import { validateGroup } from '@elementary-dom/model/validate';
import { mendParts, toBase64 } from '@elementary-dom/model/formats';
import type { EetFile } from '../eet/eet-file.ts';
import type { Struct } from '../eet/struct.ts';
import { corrupt, overLimit } from '../errors.ts';
import { choice, flag, int, string, table, wh, type GroupContext, type GroupField } from './fields.ts';
import { readPart, type StoredPart } from './part.ts';
import { readProgram } from './program.ts';

export type FileContext = Omit<GroupContext, 'partCount' | 'programCount' | 'unsupported'>;

/** Programs are stored by the kind of pattern that they listen for. */
const PROGRAM_ARRAYS = ['fnmatch', 'strcmp', 'strncmp', 'strrncmp', 'nocmp'].map((kind) => `programs.${kind}`);

const SIZE_LIMIT = table<SizeLimit>({ name: string('name'), value: int('value') });
const sizeLimits =
  (name: string): GroupField<SizeLimit[]> =>
  (struct, context) =>
    struct.pointerArray(name, (item) => SIZE_LIMIT(item, context));

export const readData = (struct: Struct): Record<string, string> =>
  Object.fromEntries(struct.hash('data', (item) => item.string('str')));

/** In the order of their ids, which is how targets and bytecode refer to them. */
function readPrograms(struct: Struct, context: GroupContext): Sparse<Program>[] {
  const programs: Sparse<Program>[] = [];
  for (const name of PROGRAM_ARRAYS) {
    struct.pointerArray(name, (item) => {
      const id = item.int('id');
      if (id < 0 || id >= MAX_PROGRAMS) throw corrupt(`a program has the number ${id}`);
      programs[id] = readProgram(item, context);
    });
  }
  return Array.from({ length: Math.max(programs.length, context.programCount) }, (_, id) => programs[id] ?? {});
}

function readParts(struct: Struct, context: GroupContext): StoredPart[] {
  const parts = struct.pointerArray('parts', (item) => readPart(item, context));
  mendParts(parts);
  return parts;
}

const GROUP = table<Sparse<Group>>({
  min: wh(int, 'prop.min.'),
  max: wh(int, 'prop.max.'),
  orientation: choice('prop.orientation', ORIENTATIONS),
  broadcastSignal: (struct, { minorVersion }) => minorVersion >= 2 && struct.int('broadcast_signal') !== 0,
  data: readData,
  partAliases: (struct) => Object.fromEntries(struct.stringHash('alias')),
  limits: table({ horizontal: sizeLimits('limits.horizontal'), vertical: sizeLimits('limits.vertical') }),
  parts: readParts,
  programs: readPrograms,
  scriptRecursion: flag('script_recursion'),
});

export function readGroup(eet: EetFile, id: number, file: FileContext): Sparse<Group> {
  const struct = eet.struct(`edje/collections/${id}`, 'Edje_Part_Collection');
  const partCount = struct.arrayLength('parts');
  const programCount = PROGRAM_ARRAYS.reduce((sum, name) => sum + struct.arrayLength(name), 0);
  if (partCount > MAX_PARTS) throw overLimit('parts', partCount, MAX_PARTS);
  if (programCount > MAX_PROGRAMS) throw overLimit('programs', programCount, MAX_PROGRAMS);

  const unsupported = new Set<string>();
  if (struct.int('lua_script_only') || eet.has(`edje/scripts/lua/${id}`)) unsupported.add('Lua scripts');
  if (struct.int('script_only')) unsupported.add('script_only');
  if (struct.int('physics_enabled')) unsupported.add('physics');
  if (struct.int('use_custom_seat_names')) unsupported.add('multiple seats');

  const group = GROUP(struct, { ...file, partCount, programCount, unsupported });
  const scriptEntry = `edje/scripts/embryo/compiled/${id}`;
  const script = eet.has(scriptEntry) ? toBase64(eet.read(scriptEntry)) : '';
  const counts = { images: file.imageCount, imageSets: file.imageSetCount };
  return validateGroup(trimGroup({ ...group, script, unsupported: [...unsupported] }), counts);
}
