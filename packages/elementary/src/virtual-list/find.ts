// Finds entries by their values, also in the closed branches of a tree.
import { ancestorsOf, isInsideItself, type Entries, type Entry } from './entries.ts';
import type { ItemReader } from './item-class.ts';

/** Says which entry is meant after the page has been loaded anew: a position and a value for each level down to it. */
export type Path = [position: number, value: string][];

export const pathOf = (entry: Entry, reader: ItemReader): Path =>
  [entry, ...ancestorsOf(entry)].reverse().map(({ position, data }) => [position, reader.value(data)]);

/** The paths in a state that the browser has kept. Another element at that address may have written it. */
export function parsePaths(state: unknown): Path[] {
  try {
    return (JSON.parse(state as string) as Path[]).filter((path) => path.length > 0 && path.every(Array.isArray));
  } catch {
    return [];
  }
}

/** For each path, the entry that it leads to, if any. The value decides, and the position tells equal values apart. */
export function followPaths(paths: Path[], entries: Entries, reader: ItemReader): (Entry | undefined)[] {
  const tables = new Map<Entry[], Map<string, Entry>>();
  const among = (siblings: Entry[], [position, value]: Path[number]): Entry | undefined => {
    const entry = siblings[position];
    if (entry && reader.value(entry.data) === value) return entry;
    if (!tables.has(siblings)) tables.set(siblings, new Map(siblings.map((each) => [reader.value(each.data), each])));
    return tables.get(siblings)!.get(value);
  };
  return paths.map(([first, ...rest]) =>
    rest.reduce((entry, step) => entry && among(entries.childrenOf(entry), step), among(entries.roots, first!)),
  );
}

/** The first entry that has a value. Children that are fetched on demand count once they have been. */
export function findByValue(
  value: string,
  entries: Entries,
  reader: ItemReader,
  siblings = entries.roots,
): Entry | undefined {
  for (const entry of siblings) {
    if (reader.value(entry.data) === value) return entry;
    const children = reader.isLazy || isInsideItself(entry) ? entry.children : entries.childrenOf(entry);
    const found = children && findByValue(value, entries, reader, children);
    if (found) return found;
  }
}
