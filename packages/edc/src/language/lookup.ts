import { lookUp } from '@elementary-dom/model';
import type { Block, Row, Synonym } from './table.ts';

type RealRow = Exclude<Row<unknown>, Synonym>;

/** What may be written at one place: a block's top, or inside `rel1 { … }`. */
export interface Section {
  rows: Map<string, RealRow>;
  sections: Map<string, Section>;
}

const emptySection = (): Section => ({ rows: new Map(), sections: new Map() });
const tops = new WeakMap<Block<unknown>, Section>();

/** A block's rows as a tree, in which each row is under every tail of its path: `rel1.to`, and `to` in `rel1`. */
export function topOf(block: Block<unknown>): Section {
  let top = tops.get(block);
  if (top) return top;
  tops.set(block, (top = emptySection()));
  for (const [path, written] of Object.entries(block.rows)) {
    const row = (written.kind === 'synonym' ? lookUp(block.rows, written.path) : written) as RealRow;
    const names = path.split('.');
    const way = [top];
    for (const name of names.slice(0, -1)) way.push(way.at(-1)!.sections.get(name) ?? link(way, names));
    way.forEach((section, depth) => section.rows.set(names.slice(depth).join('.'), row));
  }
  return top;
}

function link(way: readonly Section[], names: readonly string[]): Section {
  const added = emptySection();
  way.forEach((section, depth) => section.sections.set(names.slice(depth, way.length).join('.'), added));
  return added;
}
