import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import type { ChoiceItem } from '../../behaviors/choice-item.ts';
import { withChoices } from '../../behaviors/choices.ts';
import { withField } from '../../behaviors/field.ts';
import { withFormControl } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { itemForKey, TypeAhead } from '../../items/keys.ts';
import { stringsOf } from '../../support/checks.ts';
import { reveal } from '../../support/dom.ts';
import { holdsFocus } from '../../support/page.ts';
import { valueOf } from '../../view/choices.ts';
import view from './view.ts';

/**
 * A list to select from, as `<select size>` is. It is as tall as its rows, and scrolls where CSS gives it a `height` or
 * a `max-height`. Each row is an element, so use `<elm-genlist>` for thousands.
 *
 * The arrow keys, Home, End, Page Up, Page Down and the first letters of a row move the selection. With `multiple`,
 * Shift selects a range, Ctrl or ⌘ keeps the selection while clicking or moving, Space and a tap toggle a row, and
 * Ctrl+A selects all.
 *
 * @example
 * <elm-list name="folder" value="sent" aria-label="Folders">
 *   <elm-list-item value="inbox">Inbox</elm-list-item>
 *   <elm-list-item value="sent">Sent</elm-list-item>
 * </elm-list>
 *
 * @tag elm-list
 * @slot - The `<elm-list-item>` elements.
 * @attr {boolean} multiple - Lets several rows be selected. The form gets one entry for each.
 * @fires {CustomEvent<{ value: string }>} elm-activate - The user pressed Enter on a row, or clicked it twice. The `detail` has its `value`.
 */
export class ElmList extends withChoices(withField(withFormControl(withInnerControl(Widget))), 'elm-list-item') {
  static override view = view;
  static override events = [...super.events, 'pointerdown'];
  static override properties: PropertyDeclarations = { values: { attribute: false, noAccessor: true } };

  declare multiple: boolean;

  readonly #typeAhead = new TypeAhead();
  /** The row at which a range starts. */
  #anchor?: ChoiceItem;
  /** Not every browser's click says which kind of pointer made it. */
  #isTouched = false;
  /** The selected row that was last scrolled to. */
  #revealed?: ChoiceItem;

  /** The values of all selected rows. */
  get values(): string[] {
    return this.selectedItems.map(valueOf);
  }

  set values(values: readonly string[] | null | undefined) {
    this.selectValues(stringsOf("A list's values", values));
  }

  /** @internal */
  override handleEvent(event: Event): void {
    if (event.type === 'pointerdown') this.#isTouched = (event as PointerEvent).pointerType === 'touch';
    super.handleEvent(event);
  }

  protected override get isMultiple(): boolean {
    return this.multiple;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const [first] = this.selectedItems;
    if (first === this.#revealed) return;
    this.#revealed = first;
    // As `<select>` does, it shows a row that the page has selected. The rows have no size until the next frame.
    if (!first || holdsFocus(this)) return;
    globalThis.requestAnimationFrame?.(() => {
      const rows = this.elementById('rows');
      if (rows && first.parentNode === this) reveal(first, rows);
    });
  }

  protected handleItemEvent(item: ChoiceItem, event: Event): void {
    if (event.type === 'click') this.#handleClick(item, event as MouseEvent);
    else if (this.#handleKeyDown(item, event as KeyboardEvent)) event.preventDefault();
  }

  #handleClick(item: ChoiceItem, event: MouseEvent): void {
    // A screen reader's click has no pointer, and no key to hold either.
    const toggles = event.ctrlKey || event.metaKey || this.#isTouched || event.detail === 0;
    if (this.multiple && toggles && !event.shiftKey) return this.#toggle(item);
    this.#selectTo(item, event.shiftKey);
    if (event.detail === 2) this.#activate(item);
  }

  /** Returns whether the key was one of the list's. */
  #handleKeyDown(item: ChoiceItem, event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const keepsSelection = this.multiple && (event.ctrlKey || event.metaKey);
    if (key === ' ' && this.multiple && !shiftKey) this.#toggle(item);
    else if (key === ' ') this.#selectTo(item, shiftKey);
    else if (key === 'Enter') {
      if (!item.selected) this.#selectTo(item, false);
      this.#activate(item);
    } else if (keepsSelection && key.toLowerCase() === 'a') this.choose(this.choosableItems);
    else {
      const target = this.#itemForKey(item, event, keepsSelection);
      if (!target) return false;
      this.#anchor ??= item;
      target.focus();
      if (!keepsSelection) this.#selectTo(target, shiftKey && key.length > 1);
    }
    return true;
  }

  #itemForKey(current: ChoiceItem, event: KeyboardEvent, ignoresModifiers: boolean): ChoiceItem | undefined {
    const items = this.choosableItems;
    const index = items.indexOf(current);
    const { key } = event;
    if (key === 'PageUp' || key === 'PageDown') {
      const rows = Math.max(1, Math.floor(this.elementById('rows')!.clientHeight / current.offsetHeight) - 1);
      return items[Math.max(0, Math.min(items.length - 1, index + (key === 'PageUp' ? -rows : rows)))];
    }
    const pressed = ignoresModifiers ? new KeyboardEvent('keydown', { key }) : event;
    const next = itemForKey(pressed, items, current, { isColumn: true, isMirrored: false, wraps: false });
    // As in `<select>`, the first arrow selects the row that has the focus.
    const startsHere =
      key.startsWith('Arrow') && !ignoresModifiers && !event.shiftKey && this.selectedItems.length === 0;
    if (startsHere && /Up|Down/.test(key)) return current;
    return next ?? items[this.#typeAhead.find(event, items.length, index, (at) => items[at]!.label)];
  }

  #selectTo(item: ChoiceItem, isRange: boolean): void {
    const items = this.choosableItems;
    const start = isRange && this.multiple ? items.indexOf(this.#anchor ?? this.selectedItems[0]!) : -1;
    const end = items.indexOf(item);
    if (start < 0) this.#anchor = item;
    this.choose(start < 0 ? [item] : items.slice(Math.min(start, end), Math.max(start, end) + 1));
  }

  #toggle(item: ChoiceItem): void {
    const selected = this.selectedItems;
    this.#anchor = item;
    this.choose(selected.includes(item) ? selected.filter((each) => each !== item) : [...selected, item]);
  }

  #activate({ value }: ChoiceItem): void {
    this.dispatchEvent(new CustomEvent('elm-activate', { bubbles: true, detail: { value } }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-list': ElmList;
  }
}
