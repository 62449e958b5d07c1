import { define, lookUp, MAX_NESTING, type ColorClass, type Description, type EdjeFile } from '@elementary-dom/model';
import type { Instance } from './instance.ts';
import { pageSettings } from './page-settings.ts';
import { emit } from './signals.ts';

/** These tables hold colour, text and size classes. An object's own come first, then the page's, then its file's. */
export type ClassTables = Pick<EdjeFile, 'colorClasses' | 'textClasses' | 'sizeClasses'>;

type ClassOf<Table extends keyof ClassTables> = ClassTables[Table][string];

/** Classes are looked up for an instance, or for a bare file, to which the page's classes do not apply. */
export interface ClassScope {
  file: EdjeFile;
  classes?: ClassTables | undefined;
  isBare?: boolean;
}

export const tablesOf = (scope: ClassScope): (ClassTables | undefined)[] => [
  scope.classes,
  scope.isBare ? undefined : pageSettings.classes,
  scope.file,
];

export function findClass<Table extends keyof ClassTables>(
  instance: ClassScope,
  table: Table,
  name: string,
): ClassOf<Table> | undefined {
  for (const tables of name ? tablesOf(instance) : []) {
    const found = tables && lookUp<unknown>(tables[table], name);
    if (found) return found as ClassOf<Table>;
  }
  return undefined;
}

/** Sets a class, or with `undefined` removes it. The caller invalidates what it affects. */
export function storeClass<Table extends keyof ClassTables>(
  holder: { classes?: ClassTables | undefined },
  table: Table,
  name: string,
  value: ClassOf<Table> | undefined,
): void {
  holder.classes ??= { colorClasses: {}, textClasses: {}, sizeClasses: {} };
  define<unknown>(holder.classes[table], name, value);
}

/** Sets a class on an object and on the groups inside it. */
export function setClass<Table extends keyof ClassTables>(
  instance: Instance,
  table: Table,
  name: string,
  value: ClassOf<Table> | undefined,
): void {
  instance.walk((inner) => storeClass(inner, table, name, value));
  if (table === 'colorClasses') emit(instance, `color_class,${value ? 'set' : 'del'}`, name);
  instance.invalidateTree();
}

/** Lists the names that can stand for a colour class, nearest first: the heads of its path, then its `color_tree`. */
function standIns(file: EdjeFile, name: string): string[] {
  const names = [name];
  const steps = name.split('/').slice(0, MAX_NESTING);
  for (let kept = steps.length - 1; kept > 0; kept--)
    names.push((kept > 1 ? '' : '/') + steps.slice(0, kept).join('/'));
  let parent = lookUp(file.colorParents, name);
  for (; parent && names.length < MAX_NESTING * 2; parent = lookUp(file.colorParents, parent)) names.push(parent);
  return names;
}

const lineages = new WeakMap<EdjeFile, Map<string, string[][]>>();

/** Gives the names to try for a colour class: a list for the class itself, then one for each parent of a "/" path. */
export function colorClassLineage(file: EdjeFile, name: string): string[][] {
  const known = lineages.get(file) ?? new Map<string, string[][]>();
  let lineage = known.get(name);
  if (!lineage) {
    lineage = [];
    for (let path = name; path && lineage.length < MAX_NESTING;) {
      lineage.push(standIns(file, path));
      path = path[0] === '/' ? path.slice(0, path.lastIndexOf('/')) : '';
    }
    lineages.set(file, known.set(name, lineage));
  }
  return lineage;
}

export function findColorClass(instance: ClassScope, name: string): ColorClass | undefined {
  for (const names of name ? colorClassLineage(instance.file, name) : []) {
    for (const tables of tablesOf(instance)) {
      for (const candidate of tables ? names : []) {
        const found = lookUp(tables!.colorClasses, candidate);
        if (found) return found;
      }
    }
  }
  return undefined;
}

/** Applies a text class to a font and size. The class's font keeps the style of the one that it replaces. */
export function applyTextClass(
  instance: ClassScope,
  { font, size, textClass }: Pick<Description['text'], 'font' | 'size' | 'textClass'>,
): { font: string; size: number } {
  const found = findClass(instance, 'textClasses', textClass);
  if (!found) return { font, size };
  const style = found.font.includes(':style=') ? '' : (/:style=[^,]*/.exec(font)?.[0] ?? '');
  return {
    font: found.font ? found.font + style : font,
    size: found.size < 0 ? Math.trunc((size * -found.size) / 100) : found.size || size,
  };
}
