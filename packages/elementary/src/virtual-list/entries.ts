import type { ItemReader } from './item-class.ts';

/** One item of a list. It keeps its identity while its index changes. */
export interface Entry {
  data: unknown;
  /** Its row's height when that last showed; 0 before then. */
  height: number;
  /** Counts the calls to draw it afresh. */
  version: number;
  readonly parent: Entry | undefined;
  readonly depth: number;
  /** Its index among its parent's children, or among the items at the top. */
  position: number;
  isExpanded: boolean;
  /** They are read when it first opens, and kept while it is closed. */
  children?: Entry[];
  /** The children that it is waiting for. */
  request?: PromiseLike<unknown> | undefined;
}

/** What the entries ask of their list, and tell it. */
export interface EntriesOwner {
  reader(): ItemReader;
  isTree(): boolean;
  /** At `index`, rows have been removed and others added. */
  spliced(index: number, removed: number, added: number): void;
  /** Items may have gone, or have other values. */
  replaced(): void;
}

/** From an entry's parent up to the top. */
export function ancestorsOf(entry: Entry): Entry[] {
  const ancestors = [];
  for (let at = entry.parent; at; at = at.parent) ancestors.push(at);
  return ancestors;
}

/** An item that is inside itself would open without end. */
export const isInsideItself = (entry: Entry): boolean => ancestorsOf(entry).some(({ data }) => data === entry.data);

/** Entries, each followed by those of its descendants that show. With `withHidden`, closed branches count too. */
export function flatten(entries: Entry[], withHidden = false, into: Entry[] = []): Entry[] {
  for (const entry of entries) {
    into.push(entry);
    if (entry.children && (withHidden || entry.isExpanded)) flatten(entry.children, withHidden, into);
  }
  return into;
}

function renumber(siblings: Entry[], from: number): void {
  for (let at = from; at < siblings.length; at++) siblings[at]!.position = at;
}

/** The items of a list as a tree, and as the sequence of rows that its open branches give. A plain list has no branches. */
export class Entries {
  roots: Entry[] = [];
  /** One entry for each row. Every index is an index into this. */
  list: Entry[] = [];
  readonly #owner: EntriesOwner;

  constructor(owner: EntriesOwner) {
    this.#owner = owner;
  }

  siblingsOf({ parent }: Entry): Entry[] {
    return parent ? (parent.children ?? []) : this.roots;
  }

  /** Whether an entry is still there, which it is in a closed branch too. */
  has(entry: Entry): boolean {
    return this.siblingsOf(entry)[entry.position] === entry && (!entry.parent || this.has(entry.parent));
  }

  isBranch({ data }: Entry): boolean {
    return this.#owner.isTree() && this.#owner.reader().hasChildren(data);
  }

  /** The index after a row's last descendant. */
  endOf(index: number): number {
    return this.#skipDeeper(index + 1, this.list[index]!.depth);
  }

  setItems(items: unknown[]): void {
    this.roots = this.#match(this.roots, items, undefined);
    this.list = flatten(this.roots);
    this.#owner.spliced(0, 0, 0);
    this.#owner.replaced();
  }

  /** Puts an item before a row, as its sibling. After the last row, it goes to the top level. */
  insert(index: number, item: unknown): void {
    const next = this.list[index];
    const siblings = next ? this.siblingsOf(next) : this.roots;
    const entry = this.#create(item, next?.parent, next?.position ?? siblings.length);
    siblings.splice(entry.position, 0, entry);
    renumber(siblings, entry.position);
    this.#splice(index, 0, flatten([entry]));
  }

  /** Removes rows, and all that is inside them. */
  remove(index: number, count: number): void {
    const rows = this.list.slice(index, index + count);
    let depth = Infinity;
    // Among these rows, the outermost come as runs of siblings, each run further out than the last.
    const runs = new Map<Entry[], Entry[]>();
    for (const entry of rows) {
      if (entry.depth < depth) runs.set(this.siblingsOf(entry), []);
      depth = Math.min(depth, entry.depth);
      runs.get(this.siblingsOf(entry))?.push(entry);
    }
    for (const [siblings, run] of runs) {
      siblings.splice(run[0]!.position, run.length);
      renumber(siblings, run[0]!.position);
    }
    this.#splice(index, this.#skipDeeper(index + rows.length, depth) - index, []);
    this.#owner.replaced();
  }

  update(index: number, item: unknown): void {
    const entry = this.list[index]!;
    entry.data = item;
    this.#refresh(entry);
    this.#showChildren(index);
    this.#owner.replaced();
  }

  setExpanded(index: number, isExpanded: boolean): void {
    const entry = this.list[index]!;
    entry.isExpanded = isExpanded;
    if (isExpanded) this.childrenOf(entry);
    this.#showChildren(index);
  }

  /** Opens the branches around an entry. */
  reveal(entry: Entry): void {
    for (const branch of ancestorsOf(entry).reverse()) {
      if (!branch.isExpanded) this.setExpanded(this.list.indexOf(branch), true);
    }
  }

  /** Reads them if they have not been read. There are none until a promise of them is kept. */
  childrenOf(entry: Entry): Entry[] {
    if (!entry.children && !entry.request && this.isBranch(entry)) this.#readChildren(entry);
    return entry.children ?? [];
  }

  #skipDeeper(from: number, depth: number): number {
    let end = from;
    while (end < this.list.length && this.list[end]!.depth > depth) end++;
    return end;
  }

  #create(data: unknown, parent: Entry | undefined, position: number): Entry {
    const depth = parent ? parent.depth + 1 : 0;
    const entry = { data, height: 0, version: 0, parent, depth, position, isExpanded: false };
    this.#openAtFirst(entry);
    return entry;
  }

  #openAtFirst(entry: Entry): void {
    if (!this.#owner.isTree() || !this.#owner.reader().startsExpanded(entry.data) || isInsideItself(entry)) return;
    entry.isExpanded = this.isBranch(entry);
    this.childrenOf(entry);
  }

  /** Reads an item again. A branch that has been read stays as open or closed as it is. */
  #refresh(entry: Entry): void {
    entry.version++;
    if (!entry.children && !entry.request) this.#openAtFirst(entry);
    else if (this.isBranch(entry)) this.#readChildren(entry);
    else Object.assign(entry, { children: undefined, request: undefined, isExpanded: false });
  }

  /** Gives entries for `items`. An item that had an entry keeps it, and so stays selected and open. */
  #match(old: Entry[], items: unknown[], parent: Entry | undefined): Entry[] {
    const moved = new Map<unknown, Entry>();
    for (const entry of old) {
      if (entry.data !== items[entry.position] && !moved.has(entry.data)) moved.set(entry.data, entry);
    }
    return items.map((data, position) => {
      const isInPlace = position < old.length && old[position]!.data === data;
      const entry = isInPlace ? old[position] : moved.get(data);
      if (!entry) return this.#create(data, parent, position);
      if (!isInPlace) moved.delete(data);
      entry.position = position;
      this.#refresh(entry);
      return entry;
    });
  }

  #readChildren(entry: Entry): void {
    const take = (items: unknown[]): void => void (entry.children = this.#match(entry.children ?? [], items, entry));
    const children = this.#owner.reader().children(entry.data);
    entry.request = Array.isArray(children) ? undefined : children;
    if (Array.isArray(children)) return take(children);
    void children.then((items) => {
      if (entry.request !== children) return;
      entry.request = undefined;
      // After a failure it closes, and asks again when it is next opened.
      if (items) take(items);
      else if (!entry.children) entry.isExpanded = false;
      const index = this.list.indexOf(entry);
      if (index >= 0) this.#showChildren(index);
      this.#owner.replaced();
    });
  }

  /** Makes the rows under a row those of its children. The rows that stay at either end are left alone. */
  #showChildren(index: number): void {
    const { list } = this;
    const rows = flatten([list[index]!]);
    let [first, last, end] = [1, rows.length, this.endOf(index)];
    while (first < last && rows[first] === list[index + first]) first++;
    while (last > first && end > index + first && rows[last - 1] === list[end - 1]) [last, end] = [last - 1, end - 1];
    this.#splice(index + first, end - index - first, rows.slice(first, last));
  }

  #splice(index: number, count: number, added: Entry[]): void {
    // A long list does not fit in a call's arguments.
    if (added.length < 1000) this.list.splice(index, count, ...added);
    else this.list = this.list.slice(0, index).concat(added, this.list.slice(index + count));
    this.#owner.spliced(index, count, added.length);
  }
}
