import { Widget } from '../../base/widget.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withHostControl } from '../../behaviors/host-control.ts';
import { withPressable } from '../../behaviors/pressable.ts';
import { Hover } from '../../items/hover.ts';
import { IconHolder } from '../../items/icon-holder.ts';
import { owners } from '../../items/item.ts';
import { inArrowArea } from '../../items/keys.ts';
import type { Skin } from '../../theme/skin.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import { ElmHoverselItem, type Chooser } from './hoversel-item.ts';
import view from './view.ts';

const ITEM = 'elm-hoversel-item';

/**
 * A button that opens a list of choices, drawn by `elm/button/base/hoversel_vertical/STYLE` and
 * `elm/hover/base/hoversel_vertical/STYLE`.
 *
 * @tag elm-hoversel
 * @slot - The label, as plain text, and the `<elm-hoversel-item>`s.
 * @slot icon - An icon for the button.
 * @attr {string} value - The value of the item that is chosen at first, and after a form's reset.
 * @attr {boolean} auto-update - Shows the chosen item's label and icon on the button.
 * @attr {boolean} horizontal - Opens a row of items, to the side.
 * @attr {boolean} required - A form is not valid until an item is chosen.
 * @fires {Event} input - The user chose another item.
 * @fires {Event} change - The same.
 * @fires {Event} elm-open - The list has opened.
 * @fires {Event} elm-close - The list has begun to close.
 */
export class ElmHoversel extends withPressable(withFormControl(withHostControl(Widget, 'combobox'))) {
  static override view = view;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  declare autoUpdate: boolean;
  declare horizontal: boolean;
  declare required: boolean;

  readonly #icon = new IconHolder(this);
  readonly #hover = new Hover(this, () => this.#hoverChanged());
  /** What the user or a script has set. Until then the attribute holds. */
  #value?: string;
  /** Tells apart items of one value. */
  #chosen?: ElmHoverselItem;
  #wasOpen = false;

  constructor() {
    super();
    const owner: Chooser = {
      widget: this,
      groupName: () => this.#groupName,
      itemChanged: () => this.requestUpdate(),
      choose: (item) => this.#choose(item as ElmHoverselItem),
    };
    owners.set(this, owner);
    this.#hover.list.role = this.internals.ariaHasPopup = 'listbox';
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
    const choices = (): ElmHoverselItem[] => this.items.filter((item) => item.isChoosable);
    if (!open || !this.edje || this.isDisabled || this.items.length === 0) return;
    this.#hover.open(() => choices().find((item) => item.selected) ?? choices()[0]);
  }

  /** The text of the children that are neither items nor in a slot. */
  override get label(): string {
    const texts = this.#labelNodes.map((node) => node.textContent);
    return texts
      .join('')
      .replace(/[\t\n\f\r ]+/g, ' ')
      .trim();
  }

  override set label(text: string) {
    for (const node of this.#labelNodes) node.remove();
    this.prepend(text);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hover.hide();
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

  protected override findGroup(): ThemeGroup | undefined {
    return this.theme.resolve('button', `base/${this.#groupName}`, this.themeStyle);
  }

  protected override get formValue(): string | null {
    return this.selectedItem?.value ?? null;
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.value ? valueMissing('radio') : undefined;
  }

  protected override draw(skin: Skin): void {
    const { label, items, selectedItem, theme, themeStyle, internals } = this;
    const hover = this.#hover;
    const shown = this.autoUpdate ? selectedItem : undefined;
    const text = shown?.label ?? label;
    skin.text('elm.text', text);
    skin.shows('text', text);
    this.#icon.draw(skin, 'elm.swallow.content', shown?.icon ?? '');
    super.draw(skin);

    this.nameAs(label);
    hover.list.ariaLabel = this.ariaLabel ?? (label || this.labels[0]?.textContent || null);
    internals.ariaExpanded = `${hover.isOpen}`;
    internals.ariaRequired = `${this.required}`;
    if (skin.changed('value', this.formValue)) this.commit();
    const isRestyled = skin.changed('item style', `${this.#groupName}/${themeStyle}`);
    if (skin.changed('selected item', selectedItem) || isRestyled) for (const item of items) item.requestUpdate();

    if (!hover.element.parentNode) this.renderRoot.append(hover.element);
    if (this.isDisabled || items.length === 0) hover.close();
    if (!hover.isOpen) return;
    const group = theme.resolve('hover', `base/${this.#groupName}`, themeStyle, true);
    hover.draw({ group, items: items.filter((item) => !item.hidden), isRow: this.horizontal, like: skin });
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.claimClick();
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown' || !/^(Enter|ArrowDown|ArrowUp|Escape)$/.test(event.key)) return;
    if (event.key === 'Escape' ? !this.open : event.key !== 'Enter' && inArrowArea(this)) return;
    event.preventDefault();
    const { awaitedItem } = this.#hover;
    if (event.key === 'Enter' && awaitedItem) this.#choose(awaitedItem as ElmHoverselItem);
    else if (event.key === 'Enter') this.clickByKey();
    else this.open = event.key !== 'Escape';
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

  get #groupName(): string {
    return this.horizontal ? 'hoversel_horizontal' : 'hoversel_vertical';
  }

  get #labelNodes(): ChildNode[] {
    const isLabel = (node: Node): boolean =>
      node instanceof Element ? !node.slot && node.localName !== ITEM : node instanceof Text;
    return [...this.childNodes].filter(isLabel);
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
