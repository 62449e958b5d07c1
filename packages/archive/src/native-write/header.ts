import { lookUp, type EdjeFile, type Part } from '@elementary-dom/model';
import type { EetWriter } from '../eet/eet-writer.ts';
import { INTEGERS, type Store } from '../eet/struct-writer.ts';
import { PART_TYPES } from '../native/codes.ts';
import { ASSET_DIRECTORIES } from './assets.ts';
import { CLASSES } from './classes.ts';
import { all, int, pair, real, requiredString, struct, table } from './fields.ts';
import { DATA, type NamedGroup } from './group.ts';
import { imageDirectory, type Storage } from './images.ts';
import { nativeTypeName } from './part.ts';

/** The format that EFL 1.26 writes. The compiler's name is the command that edje_decc puts in its build script. */
const format: Store<unknown> = (out) => {
  out.string('compiler', 'edje_cc');
  out.int('version', 3);
  out.int('minor', 6);
  out.int('feature_ver', 1);
};

const SETTINGS = table<Pick<EdjeFile, 'eflVersion' | 'baseScale' | 'data'>>({
  eflVersion: pair(int, 'efl_version.', 'major', 'minor'),
  baseScale: real('base_scale'),
  data: DATA,
});

interface DirectoryEntry {
  name: string;
  id: number;
  parts: Part[];
  isAlias: boolean;
}

/** EFL sizes its memory pools by the counts. */
const DIRECTORY_ENTRY = struct<DirectoryEntry>('Edje_Part_Collection_Directory_Entry', (out, entry) => {
  out.string('entry', entry.name);
  out.int('id', entry.id);
  for (const type of Object.values(PART_TYPES)) {
    out.int(`count.${nativeTypeName(type)}`, entry.parts.filter((part) => part.type === type).length);
  }
  out.int('count.part', entry.parts.length);
  out.int('group_alias', Number(entry.isAlias), INTEGERS.uchar);
});

function groupDirectory(groups: readonly NamedGroup[]): Store<EdjeFile> {
  return (out, file) => {
    const entries = new Map(groups.map(({ name, parts }, id) => [name, { name, id, parts, isAlias: false }]));
    for (const [name, target] of Object.entries(file.groupAliases)) {
      if (lookUp(file.groups, target) && !entries.has(name)) {
        entries.set(name, { ...entries.get(target)!, name, isAlias: true });
      }
    }
    out.hash('collection', DIRECTORY_ENTRY, [...entries]);
  };
}

const MODULE = struct('Edje_External_Directory_Entry', requiredString('entry'));
const MODULES = struct<string[]>('Edje_External_Directory', (out, names) => out.array('entries', MODULE, names));

/** EFL loads the modules that the header lists. A module's types bear its name, as "elm/button" does. */
function externalModules(groups: readonly NamedGroup[]): Store<unknown> {
  const externals = groups.flatMap(({ parts }) => parts.filter(({ type }) => type === 'EXTERNAL'));
  const names = [...new Set(externals.map(({ source }) => source.split('/')[0]!))].filter(Boolean);
  return (out) => names.length > 0 && out.struct('external_dir', MODULES, names);
}

export function addHeader(
  eet: EetWriter,
  file: EdjeFile,
  groups: readonly NamedGroup[],
  images: readonly Storage[],
): void {
  const directories = all(externalModules(groups), imageDirectory(images), ASSET_DIRECTORIES, groupDirectory(groups));
  eet.addStruct('edje/file', struct('Edje_File', all<EdjeFile>(format, SETTINGS, CLASSES, directories)), file);
}
