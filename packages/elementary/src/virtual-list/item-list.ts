import type { PropertyDeclarations } from '@lit/reactive-element';
import { Widget } from '../base/widget.ts';
import { withField } from '../behaviors/field.ts';
import { valueMissing, withFormControl, type Problem } from '../behaviors/form-control.ts';
import { withInnerControl } from '../behaviors/inner-control.ts';
import { Entries, flatten, type Entry } from './entries.ts';
import { findByValue, followPaths, parsePaths, pathOf, type Path } from './find.ts';
import { ItemReader, type GenlistItemClass } from './item-class.ts';

/**
 * The items of a list and their selection, apart from how they show.
 *
 * @attr {boolean} multiple - Several items may be selected.
 * @attr {boolean} required - A form is not valid until an item is selected.
 */
export abstract class ItemList<Data> extends withField(withFormControl(withInnerControl(Widget))) {
  static override properties: PropertyDeclarations = {
    items: { attribute: false, noAccessor: true },
    itemClass: { attribute: false, noAccessor: true },
  };

  declare multiple: boolean;
  declare required: boolean;

  protected readonly entries = new Entries({
    reader: () => this.reader,
    isTree: () => this.isTree,
    spliced: (index, removed, added) => this.spliced(index, removed, added),
    replaced: () => this.#dropRemoved(),
  });
  protected readonly selection = new Set<Entry>();
  /** The index that the keyboard is on. */
  protected activeIndex = -1;
  protected reader = new ItemReader({});

  /** What was selected when the user left the page, and is not among the items yet. */
  #awaited: Path[] = [];
  #isRestoreDue = false;

  /** A copy of the list. Items that are still there after it is set keep their state, such as being selected. */
  get items(): Data[] {
    return this.entries.roots.map(({ data }) => data as Data);
  }

  set items(items: Iterable<Data>) {
    this.entries.setItems([...(items ?? [])]);
  }

  /** One more than the last index. */
  get itemCount(): number {
    return this.entries.list.length;
  }

  get itemClass(): GenlistItemClass<Data> {
    return this.reader.itemClass as GenlistItemClass<Data>;
  }

  set itemClass(itemClass: GenlistItemClass<Data>) {
    this.reader = new ItemReader((itemClass ?? {}) as GenlistItemClass);
    this.entries.setItems(this.items);
  }

  itemAt(index: number): Data | undefined {
    return this.entries.list[index]?.data as Data | undefined;
  }

  appendItem(item: Data): void {
    this.entries.insert(this.itemCount, item);
  }

  /** Puts an item before the one at `index`. */
  insertItem(index: number, item: Data): void {
    this.entries.insert(this.checkIndex(index, 1), item);
  }

  /** Removes `count` items, by default one. */
  removeItem(index: number, count = 1): void {
    this.entries.remove(this.checkIndex(index), Math.max(0, Math.trunc(count) || 0));
  }

  /** Draws an item afresh, after a change to it or with another in its place. It stays selected if it was. */
  updateItem(index: number, item: Data = this.itemAt(index)!): void {
    this.entries.update(this.checkIndex(index), item);
  }

  /** The first selected item's index, or -1. */
  get selectedIndex(): number {
    return this.selectedIndexes[0] ?? -1;
  }

  set selectedIndex(index: number) {
    this.selectedIndexes = [index];
  }

  /** In ascending order. Indexes that have no item are left out. */
  get selectedIndexes(): number[] {
    const indexes: number[] = [];
    const { list } = this.entries;
    for (let index = 0; index < list.length && indexes.length < this.selection.size; index++) {
      if (this.selection.has(list[index]!)) indexes.push(index);
    }
    return indexes;
  }

  set selectedIndexes(indexes: readonly number[]) {
    const valid = indexes.filter((index) => this.entries.list[index]);
    if (this.select(valid.map((index) => this.entries.list[index]!))) this.activeIndex = valid[0] ?? -1;
  }

  /** All selected items, in the list's order. */
  get selectedItems(): Data[] {
    const { selection } = this;
    const entries =
      selection.size > 1 ? flatten(this.entries.roots, true).filter((each) => selection.has(each)) : selection;
    return [...entries].map(({ data }) => data as Data);
  }

  /** The first selected item's value; empty for none. */
  get value(): string {
    return this.selection.size > 0 ? this.reader.value(this.selectedItems[0]) : '';
  }

  set value(value: string) {
    const entry = findByValue(value, this.entries, this.reader);
    this.#selectAndReveal(entry ? [entry] : []);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'multiple' && this.selection.size > 1) this.select([...this.selection]);
  }

  /** @internal */
  formResetCallback(): void {
    this.select([]);
  }

  /** @internal The items may come long after the browser has called this, so their paths wait for them. */
  formStateRestoreCallback(state: unknown): void {
    this.select([]);
    this.#awaited = parsePaths(state);
    this.#restore();
  }

  protected get isTree(): boolean {
    return false;
  }

  protected override get formState(): string {
    return JSON.stringify([...this.#awaited, ...[...this.selection].map((entry) => pathOf(entry, this.reader))]);
  }

  protected override get formValue(): FormData | null {
    if (!this.name) return null;
    const data = new FormData();
    for (const item of this.selectedItems) data.append(this.name, this.reader.value(item));
    return data;
  }

  protected override get problem(): Problem | undefined {
    return this.required && this.selection.size === 0 ? valueMissing('radio') : undefined;
  }

  /** At `index`, rows have been removed and others added. */
  protected spliced(_index: number, _removed: number, _added: number): void {
    this.requestUpdate();
    if (this.#awaited.length === 0 || this.#isRestoreDue) return;
    // Items that are added one by one are searched once.
    this.#isRestoreDue = true;
    queueMicrotask(() => {
      this.#restore();
      this.#isRestoreDue = false;
    });
  }

  /** The selection that the user left has been put back, and starts at `index`. */
  protected abstract restored(index: number): void;

  /** Returns whether the selection has changed. */
  protected select(wanted: Entry[]): boolean {
    const { selection } = this;
    this.#awaited = [];
    const entries = new Set(this.multiple ? wanted : wanted.slice(0, 1));
    if (entries.size === selection.size && [...entries].every((entry) => selection.has(entry))) return false;
    selection.clear();
    for (const entry of entries) selection.add(entry);
    this.commit();
    return true;
  }

  protected checkIndex(index: number, beyond = 0): number {
    if (Number.isInteger(index) && index >= 0 && index < this.itemCount + beyond) return index;
    throw new RangeError(`A list of ${this.itemCount} items has no index ${index}.`);
  }

  #dropRemoved(): void {
    for (const entry of this.selection) if (!this.entries.has(entry)) this.selection.delete(entry);
    this.commit();
  }

  #selectAndReveal(entries: Entry[]): void {
    this.select(entries);
    for (const entry of this.selection) this.entries.reveal(entry);
    this.activeIndex = this.selectedIndex;
  }

  #restore(): void {
    const paths = this.#awaited;
    const found = followPaths(paths, this.entries, this.reader);
    if (!found.some(Boolean)) return;
    this.#selectAndReveal([...this.selection, ...found.filter((entry) => !!entry)]);
    this.#awaited = paths.filter((_, at) => !found[at]);
    this.restored(this.activeIndex);
  }
}
