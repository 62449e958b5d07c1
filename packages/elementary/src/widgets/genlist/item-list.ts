import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Widget } from '../../base/widget.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withHostControl } from '../../behaviors/host-control.ts';
import { Entries, type Entry } from './entries.ts';
import { ItemReader, type GenlistItemClass } from './item-class.ts';

/**
 * The items of a list and their selection, apart from how they show.
 *
 * @attr {boolean} multiple - Several items may be selected.
 * @attr {boolean} required - A form is not valid until an item is selected.
 */
export abstract class ItemList<Data> extends withFormControl(withHostControl(Widget, 'listbox')) {
  static override properties: PropertyDeclarations = {
    multiple: attribute(false),
    required: attribute(false),
    items: { attribute: false, noAccessor: true },
    itemClass: { attribute: false, noAccessor: true },
  };

  declare multiple: boolean;
  declare required: boolean;

  protected readonly entries = new Entries();
  protected readonly selection = new Set<Entry>();
  /** The index that the keyboard is on. */
  protected activeIndex = -1;
  protected reader = new ItemReader({});

  /** A copy of the list. Setting it keeps the selection of the items that are still there. */
  get items(): Data[] {
    return this.entries.list.map(({ data }) => data as Data);
  }

  set items(items: Iterable<Data>) {
    const list = [...(items ?? [])];
    const selected = new Set(this.selectedItems);
    this.selection.clear();
    this.entries.splice(0, this.itemCount, list);
    if (selected.size > 0) this.select(this.entries.list.filter(({ data }) => selected.delete(data as Data)));
    this.spliced(0, 0, 0);
    this.commit();
  }

  get itemCount(): number {
    return this.entries.list.length;
  }

  get itemClass(): GenlistItemClass<Data> {
    return this.reader.itemClass;
  }

  set itemClass(itemClass: GenlistItemClass<Data>) {
    this.reader = new ItemReader((itemClass ?? {}) as GenlistItemClass);
    for (const entry of this.entries.list) entry.version++;
    this.commit();
  }

  itemAt(index: number): Data | undefined {
    return this.entries.list[index]?.data as Data | undefined;
  }

  appendItem(item: Data): void {
    this.#splice(this.itemCount, 0, [item]);
  }

  /** Puts an item before the one at `index`. */
  insertItem(index: number, item: Data): void {
    this.#splice(this.checkIndex(index, 1), 0, [item]);
  }

  removeItem(index: number, count = 1): void {
    this.#splice(this.checkIndex(index), Math.max(0, Math.trunc(count) || 0), []);
  }

  /** Draws an item afresh, after a change to it or with another in its place. It stays selected if it was. */
  updateItem(index: number, item: Data = this.itemAt(index)!): void {
    const entry = this.entries.list[this.checkIndex(index)]!;
    entry.data = item;
    entry.version++;
    this.commit();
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
    for (let index = 0; indexes.length < this.selection.size; index++) {
      if (this.selection.has(list[index]!)) indexes.push(index);
    }
    return indexes;
  }

  set selectedIndexes(indexes: readonly number[]) {
    const valid = indexes.filter((index) => this.entries.list[index]);
    if (this.select(valid.map((index) => this.entries.list[index]!))) this.activeIndex = valid[0] ?? -1;
  }

  get selectedItems(): Data[] {
    const entries =
      this.selection.size > 1 ? this.selectedIndexes.map((index) => this.entries.list[index]!) : this.selection;
    return [...entries].map(({ data }) => data as Data);
  }

  /** The first selected item's value; empty for none. */
  get value(): string {
    return this.selection.size > 0 ? this.reader.value(this.selectedItems[0]) : '';
  }

  set value(value: string) {
    this.selectedIndex = this.entries.list.findIndex(({ data }) => this.reader.value(data) === value);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'multiple') this.select([...this.selection]);
  }

  /** @internal */
  formResetCallback(): void {
    this.select([]);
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

  /** At `index`, entries have been removed and others added. */
  protected abstract spliced(index: number, removed: number, added: number): void;

  /** Returns whether the selection has changed. */
  protected select(wanted: Entry[]): boolean {
    const { selection } = this;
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

  #splice(index: number, count: number, items: Data[]): void {
    const removed = this.entries.splice(index, count, items);
    const unselected = removed.filter((entry) => this.selection.delete(entry));
    this.spliced(index, removed.length, items.length);
    if (unselected.length > 0) this.commit();
    else this.requestUpdate();
  }
}
