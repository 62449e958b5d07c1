import { LOAD_ERROR_STRINGS, lookUp, type EdjeFile, type LoadErrorCode } from '@elementary-dom/model';
import { hasGroup } from '../core/plan.ts';
import { hasWildcard, matchesGlob } from '../util/glob.ts';

/** Lists the names of a file's groups and their aliases that match a glob, sorted. It reads no group. */
export const listGroups = (file: EdjeFile, glob = '*'): string[] =>
  [...new Set([...Object.keys(file.groups), ...Object.keys(file.groupAliases)])]
    .filter((name) => matchesGlob(glob, name))
    .sort();

/** Tells whether any group or alias matches a glob. */
export const groupExists = (file: EdjeFile, glob: string): boolean =>
  hasWildcard(glob) ? listGroups(file, glob).length > 0 : hasGroup(file, glob);

/** Gives an item of the file's top-level `data` block. */
export const fileData = (file: EdjeFile, key: string): string | undefined => lookUp(file.data, key);

/** Gives EFL's words for a load error's code, and "Unknown Error" for any other value. */
export const loadErrorString = (code: LoadErrorCode): string =>
  lookUp<string>(LOAD_ERROR_STRINGS, code) ?? 'Unknown Error';
