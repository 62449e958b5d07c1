import { Widget } from '../../base/widget.ts';
import { withChildLabel } from '../../behaviors/child-label.ts';
import { withField } from '../../behaviors/field.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPressable } from '../../behaviors/pressable.ts';
import { owners } from '../../items/item.ts';
import { inArrowArea, TypeAhead } from '../../items/keys.ts';
import { moveAlong } from '../../items/list-keys.ts';
import { Hover, onRoomierSide } from '../../popover/hover.ts';
import type { Skin } from '../../theme/skin.ts';
import type { SourceNode } from '../../view/source.ts';
import { ElmHoverselItem, type Chooser } from './hoversel-item.ts';
import view, { groupNameOf, ITEM, ownLabelNodesOf } from './view.ts';

/**
 * A button that opens a list of choices. As with a `<select>`, typing goes to the item that starts so, and chooses it
 * where the list is closed.
 *
 * The list is a popover, so no ancestor clips it, and it opens towards the side with more room. Enter, Space and the up
 * and down arrows open it. The arrows, Home and End move in it, and Escape, Tab and a click outside close it.
 *
 * @example
 * <elm-hoversel name="fruit" label="Fruit" value="apple" auto-update>
 *   <elm-hoversel-item value="apple">Apple</elm-hoversel-item>
 *   <elm-hoversel-item value="pear">Pear</elm-hoversel-item>
 *   <elm-hoversel-item value="plum" disabled>Plum</elm-hoversel-item>
 * </elm-hoversel>
 *
 * @tag elm-hoversel
 * @slot - The label, and the `<elm-hoversel-item>`s.
 * @slot icon - An icon for the button.
 * @attr {string} value - The value of the item that is chosen at first, and after a form's reset.
 * @attr {boolean} auto-update - Shows the chosen item's label and icon on the button.
 * @attr {boolean} horizontal - Opens a row of items, to the side.
 * @attr {boolean} required - A form is not valid until an item is chosen.
 * @fires {Event} input - The user chose another item.
 * @fires {Event} change - The user chose another item.
 * @fires {Event} elm-open - The list has opened.
 * @fires {Event} elm-close - The list has begun to close.
 */
export class ElmHoversel extends withPressable(withChildLabel(withField(withFormControl(withInnerControl(Widget))))) {
  static override view = view;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  declare autoUpdate: boolean;
  declare horizontal: boolean;
  declare required: boolean;

  readonly #hover = new Hover(() => this.#hoverChanged(), true);
  readonly #typeAhead = new TypeAhead();
  /** What the user or a script has set. Until then the attribute holds. */
  #value?: string;
  /** Tells apart items of one value. */
  #chosen?: ElmHoverselItem;
  #wasOpen = false;

  constructor() {
    super();
    const owner: Chooser = {
      widget: this,
      groupName: () => groupNameOf(this),
      itemChanged: () => this.requestUpdate(),
      choose: (item) => this.#choose(item as ElmHoverselItem),
    };
    owners.set(this, owner);
    const { list } = this.#hover;
    Object.assign(list, { id: 'list', role: 'listbox' });
    list.addEventListener('keydown', (event) => {
      if (event.key === 'Tab') this.open = false;
      else moveAlong(event, this.items, this.#typeAhead, this.horizontal);
    });
  }

  get items(): ElmHoverselItem[] {
    return [...this.children].filter((child) => child instanceof ElmHoverselItem);
  }

  get selectedItem(): ElmHoverselItem | undefined {
    const value = this.#value ?? this.getAttribute('value');
    if (value === null) return undefined;
    const isCurrent = this.#chosen?.parentNode === this && this.#chosen.value === value;
    if (!isCurrent) this.#chosen = this.items.find((item) => item.value === value);
    return this.#chosen;
  }

  /** The chosen item's value; empty for none. It may be set before the item exists. */
  get value(): string {
    return this.selectedItem?.value ?? '';
  }

  set value(value: string | null) {
    this.#value = `${value ?? ''}`;
    this.commit();
  }

  /** Whether the list shows. */
  get open(): boolean {
    return this.#hover.isOpen;
  }

  set open(open: boolean) {
    if (!open) this.#hover.close();
    if (!open || this.open || !this.edje || this.isDisabled || this.items.length === 0) return;
    this.renderRoot.append(this.#hover.element);
    this.#hover.open(this.control);
    this.#hover.layer.focus(() => this.#choices.find((item) => item.selected) ?? this.#choices[0]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hover.layer.hide();
  }

  /** @internal */
  formResetCallback(): void {
    this.#value = undefined;
    this.commit();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  override handleEvent(event: Event): void {
    const isFromList = event.composedPath().includes(this.#hover.element) || (event.target as Element).closest(ITEM);
    if (!isFromList) super.handleEvent(event);
  }

  protected override get labelNodes(): SourceNode[] {
    return ownLabelNodesOf(this);
  }

  protected override get formValue(): string | null {
    return this.selectedItem?.value ?? null;
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.value ? valueMissing('radio') : undefined;
  }

  protected override draw(skin: Skin): void {
    const { items, selectedItem, theme, themeStyle, control, horizontal } = this;
    const hover = this.#hover;
    const groupName = groupNameOf(this);
    super.draw(skin);

    if (skin.changed('value', this.formValue)) this.commit();
    const isRestyled = skin.changed('item style', `${groupName}/${themeStyle}`);
    if (skin.changed('selected item', selectedItem) || isRestyled) for (const item of items) item.requestUpdate();

    if (this.isDisabled || items.length === 0) hover.close();
    if (!hover.isOpen) return;
    hover.list.ariaLabel = control.ariaLabel ?? this.elementById('name')?.title ?? this.getAttribute('label');
    hover.take(items);
    const group = theme.resolve('hover', `base/${groupName}`, themeStyle, true);
    hover.draw({ group, placer: onRoomierSide(horizontal), scale: skin.edje.scale, isRow: horizontal });
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.claimClick();
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown') return;
    if (!/^(Enter|ArrowDown|ArrowUp)$/.test(event.key)) return this.#chooseByLetter(event);
    if (event.key !== 'Enter' && inArrowArea(this)) return;
    event.preventDefault();
    const { awaitedFocus } = this.#hover.layer;
    if (event.key !== 'Enter') this.open = true;
    else if (awaitedFocus) this.#choose(awaitedFocus as ElmHoverselItem);
    else this.clickByKey();
  }

  protected override clickByKey(): void {
    this.emit('elm,anim,activate');
    super.clickByKey();
  }

  protected activate(event: Event): () => void {
    const isRelayed = event.isTrusted && event.composedPath()[0] === this;
    // As with a `<select>`, a click on its label only brings the focus.
    const isFromLabel = isRelayed && [...this.labels].some((label) => (label as Element).matches(':hover'));
    return () => {
      if (!event.defaultPrevented && !isFromLabel) this.open = !this.open;
    };
  }

  get #choices(): ElmHoverselItem[] {
    return this.items.filter((item) => item.isChoosable);
  }

  #chooseByLetter(event: KeyboardEvent): void {
    const choices = this.#choices;
    const from = choices.indexOf(this.selectedItem!);
    const match = choices[this.#typeAhead.find(event, choices.length, from, (index) => choices[index]!.label)];
    if (match && !this.open) this.#choose(match);
  }

  #choose(item: ElmHoverselItem): void {
    const isOther = item !== this.selectedItem;
    this.#chosen = item;
    this.value = item.value;
    this.#hover.close();
    if (isOther) this.notify('input', 'change');
  }

  #hoverChanged(): void {
    this.requestUpdate();
    if (this.#wasOpen === this.open) return;
    this.#wasOpen = this.open;
    this.dispatchEvent(new Event(this.open ? 'elm-open' : 'elm-close'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-hoversel': ElmHoversel;
  }
}
