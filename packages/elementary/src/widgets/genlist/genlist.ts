import { warnOnce } from '../../support/warn.ts';
import type { Skin } from '../../theme/skin.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import type { Entry } from '../../virtual-list/entries.ts';
import type { GenlistItem } from '../../virtual-list/item-class.ts';
import type { Row, RowState } from '../../virtual-list/row.ts';
import { SelectableList } from '../../virtual-list/selectable-list.ts';
import view from './view.ts';

/**
 * A list or a tree of any length. Only the items in view have rows.
 *
 * Keys: the up and down arrows, Page Up, Page Down, Home, End and letters move, Space selects, and Enter activates. In
 * a tree, the right arrow opens a branch or enters it, and the left arrow closes it or goes to the parent.
 *
 * With `multiple`, a click or Space toggles an item, Shift selects a range, and Ctrl+A all. Rows may differ in height.
 * Size the list with CSS; by itself it is 240 by 200 pixels. Back restores the selection by the items' values, also
 * where they arrive later. Unlike Elementary's, it opens its branches itself, and has no sticky headings, reordering,
 * decorate modes or sideways scrolling.
 *
 * In a tree, indexes count the rows of the open branches. `items` is the top level, `selectedItems` includes those in
 * closed branches, setting `value` opens the branches around its item, `insertItem` adds a sibling, `removeItem` takes
 * the children too, and `updateItem` reads them again.
 *
 * An item is a string, or `{ text, subtext, icon, style, disabled, value, children, expanded }`. The built-in item
 * styles are "default", "double_label" and "group_index". Your arrays are never changed. For any other data, set
 * `itemClass`. What it leaves out is read from those fields.
 *
 * | `itemClass` member | Gives |
 * |---|---|
 * | `style`, or `style(item)` | The item style. |
 * | `text(item, part)` | Plain text, for each part in the group's data item `texts`. |
 * | `content(item, part)` | An element, for each part in `contents`. It is a child of the list while its row shows, so keep its state in the item. |
 * | `state(item, name)` | Whether each name in `states` is active. |
 * | `disabled(item)`, `selectable(item)` | By default, all but "group_index" rows can be selected. |
 * | `value(item)` | What `value` and a form give. By default, the main text. |
 * | `children(item)`, `expanded(item)` | In a tree. The children may be a promise. If it fails, the error is reported and the branch closes. |
 * | `hasChildren(item)` | With this, children are not asked for until their branch opens. |
 *
 * @example
 * <elm-genlist tree aria-label="Folders"></elm-genlist>
 * <script type="module">
 *   document.querySelector('elm-genlist').items = ['Inbox', { text: 'Archive', children: ['Travel'], expanded: true }];
 * </script>
 *
 * @tag elm-genlist
 * @attr {boolean} tree - Items that have `children` can be opened.
 * @fires {CustomEvent<GenlistEventDetail>} elm-expand - The user opened a branch.
 * @fires {CustomEvent<GenlistEventDetail>} elm-collapse - The user closed a branch.
 */
export class ElmGenlist<Data = GenlistItem | string> extends SelectableList<Data> {
  static override view = view;

  declare tree: boolean;

  /** The press that is under way was on a row's arrow, so its click selects nothing. */
  #isArrowPressed = false;

  /** Opens a branch. An item with no children stays as it is. */
  expandItem(index: number): void {
    this.#setExpanded(this.checkIndex(index), true);
  }

  /** Closes a branch. The items inside it stay selected and open. */
  collapseItem(index: number): void {
    this.#setExpanded(this.checkIndex(index), false);
  }

  isExpanded(index: number): boolean {
    return this.entries.list[this.checkIndex(index)]!.isExpanded;
  }

  /** The index of the branch that an item is in, or -1 at the top level. */
  parentIndexOf(index: number): number {
    const { list } = this.entries;
    const { parent } = list[this.checkIndex(index)]!;
    return parent ? list.lastIndexOf(parent, index) : -1;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'tree' || (old === null) === (value === null)) return;
    this.viewport.clear();
    this.entries.setItems(this.items);
  }

  protected override get isTree(): boolean {
    return this.tree;
  }

  /** A branch whose item style has no form with an arrow is drawn by the plain form. */
  protected groupOf(entry: Entry): ThemeGroup | undefined {
    const { theme, themeStyle } = this;
    const branch =
      this.entries.isBranch(entry) &&
      theme.resolve('genlist', `tree/${this.reader.style(entry.data)}`, themeStyle, true);
    const found = branch || this.itemGroup('genlist', entry);
    // The list never scrolls sideways. For that mode, EFL's themes have a twin of each row that shortens long text.
    const twin = found && theme.find(found.group.replace(/\/(item|tree)\//, '/$1_compress/'));
    return twin?.file === found?.file ? twin : found;
  }

  protected override stateOf(entry: Entry, index: number): RowState {
    const { entries } = this;
    const state = super.stateOf(entry, index);
    if (this.tree) state.tree = { siblings: entries.siblingsOf(entry).length, isBranch: entries.isBranch(entry) };
    else if (this.reader.hasChildren(entry.data)) {
      warnOnce('bad-value', 'An item of an <elm-genlist> has children, which show only with the attribute "tree".');
    }
    return state;
  }

  protected override isReachable(entry: Entry): boolean {
    return super.isReachable(entry) || this.#canOpen(entry);
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    this.viewport.element.onpointerdown = () => void (this.#isArrowPressed = false);
  }

  protected override prepareRow(row: Row): void {
    const wanted = {
      'elm,action,expand': () => true,
      'elm,action,contract': () => false,
      'elm,action,expand,toggle': (entry: Entry) => !entry.isExpanded,
    };
    for (const [emission, isWanted] of Object.entries(wanted)) {
      row.skin.edje.onSignal(emission, 'elm', () => {
        const { entry, index } = row;
        if (!entry || entry !== this.entries.list[index] || this.isDisabled) return;
        this.#isArrowPressed = true;
        this.#setExpandedByUser(index, isWanted(entry));
      });
    }
  }

  /** A theme may have no arrow, so a double click opens a branch too, and so does a click on one that is a heading. */
  protected override handleClick(event: MouseEvent, index: number): void {
    if (this.#isArrowPressed && event.detail > 0) return;
    const entry = this.entries.list[index]!;
    super.handleClick(event, index);
    const toggles = event.type === (this.reader.isChoosable(entry.data) ? 'dblclick' : 'click');
    // A listener may have changed the items.
    if (toggles && entry === this.entries.list[index]) this.#setExpandedByUser(index, !entry.isExpanded);
  }

  protected moveSideways(step: number): number | undefined {
    const index = this.activeIndex;
    if (!this.tree || index < 0) return undefined;
    if (this.#setExpandedByUser(index, step > 0)) return index;
    if (step > 0) {
      const child = this.reachableFrom(index + 1, 1);
      return child < this.entries.endOf(index) ? child : -1;
    }
    let parent = this.parentIndexOf(index);
    while (parent >= 0 && !this.isReachable(this.entries.list[parent]!)) parent = this.parentIndexOf(parent);
    return parent;
  }

  #canOpen(entry: Entry): boolean {
    return this.entries.isBranch(entry) && !this.reader.isDisabled(entry.data);
  }

  /** Returns whether that has changed anything. */
  #setExpanded(index: number, isExpanded: boolean): boolean {
    const { entries, activeIndex } = this;
    const entry = entries.list[index]!;
    if (entry.isExpanded === isExpanded || !entries.isBranch(entry)) return false;
    if (activeIndex > index && activeIndex < entries.endOf(index)) this.activeIndex = index;
    entries.setExpanded(index, isExpanded);
    return true;
  }

  #setExpandedByUser(index: number, isExpanded: boolean): boolean {
    if (!this.#canOpen(this.entries.list[index]!) || !this.#setExpanded(index, isExpanded)) return false;
    this.announce(isExpanded ? 'elm-expand' : 'elm-collapse', index);
    return true;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-genlist': ElmGenlist;
  }
}
