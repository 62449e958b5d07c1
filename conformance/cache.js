// What takes long to make is kept in the user's cache folder, under a hash of all that it was made from.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'elementary-dom-conformance');

/** The text of a file of this tool, to be an input of what that file makes. */
export const sourceOf = (name) => readFileSync(join(import.meta.dirname, name));

export const hashOf = (inputs) => inputs.reduce((sum, input) => sum.update(input), createHash('sha256')).digest('hex');

const folderFor = (name, inputs) => join(CACHE, `${name}-${hashOf(inputs).slice(0, 20)}`);

export const isCached = (name, inputs) => existsSync(folderFor(name, inputs));

/** The folder that `fill` makes from `inputs`. It appears whole or not at all, so two runs can share the cache. */
export function cachedFolder(name, inputs, fill) {
  const folder = folderFor(name, inputs);
  if (existsSync(folder)) return folder;

  mkdirSync(CACHE, { recursive: true });
  const unfinished = mkdtempSync(`${folder}-unfinished-`);
  try {
    fill(unfinished);
    renameSync(unfinished, folder);
  } catch (error) {
    // If the folder is there, another run finished it first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(unfinished, { recursive: true, force: true });
  }
  return folder;
}

/** The value that `compute` gives for `inputs`. */
export function cachedValue(name, inputs, compute) {
  const folder = cachedFolder(name, inputs, (into) => writeFileSync(join(into, 'value'), serialize(compute())));
  return deserialize(readFileSync(join(folder, 'value')));
}
