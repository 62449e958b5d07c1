import { contractFor, type GroupContract } from '../contracts/contracts.ts';
import { packagePath } from '../package-files.ts';
import { groupsOf, namesOf } from './copy-style.ts';
import { readOutline, type Entry } from './outline.ts';

/** What `edje new` copies from: a widget's file in the built-in theme. */
export interface Template {
  outline: Entry[];
  /** The names of the groups that make up each of its styles. */
  styles: Map<string, string[]>;
}

/** `contracts` are those of one widget. */
export async function readTemplate(contracts: readonly GroupContract[]): Promise<Template> {
  const outline = await readOutline(packagePath(`themes/default/${contracts[0]!.widget}.edc`));
  const styles = new Map<string, string[]>();
  for (const name of groupsOf(outline).flatMap(namesOf)) {
    const style = name.slice(name.lastIndexOf('/') + 1);
    if (contractFor(contracts, name)) styles.set(style, [...(styles.get(style) ?? []), name]);
  }
  return { outline, styles };
}
