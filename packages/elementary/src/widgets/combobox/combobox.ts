import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withField } from '../../behaviors/field.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { Hover, onRoomierSide, type HoverPlacer } from '../../popover/hover.ts';
import { reveal } from '../../support/dom.ts';
import { holdsFocus } from '../../support/page.ts';
import { translate } from '../../support/words.ts';
import type { Skin } from '../../theme/skin.ts';
import { TYPING_ATTRIBUTES } from '../../view/bare-input.ts';
import { drawRow, rowGroup } from './rows.ts';
import { suggestionsIn, type Suggestion } from './suggestions.ts';
import view from './view.ts';

/** A long list draws this many rows, and as many more each time that the user scrolls near an end of them. */
const ROWS_AT_A_TIME = 40;

/** The list is at least as wide as the field, less the margin that a hover's frame takes. */
const asWideAsField: HoverPlacer = (field, wanted, view) =>
  onRoomierSide(false)(field, { ...wanted, width: Math.max(wanted.width, field.width - 8) }, view);

/**
 * A text field with suggestions, as `<input list>` is: its value is any text.
 *
 * Typing narrows the list to the options that contain the text, whatever their case and accents. Arrow Down and Arrow
 * Up open the whole list and move in it, Enter takes the row that they are on, and Escape closes it.
 *
 * Translatable: "No results", "Suggestions".
 *
 * @example
 * <elm-combobox name="city" label="City">
 *   <option>Lisbon</option>
 *   <option>London</option>
 *   <option value="Wien">Vienna</option>
 * </elm-combobox>
 *
 * @tag elm-combobox
 * @slot - The `<option>` elements. A row shows an option's text, and puts its value in the field. They may change while the list is open.
 * @attr {string} value - The text at first, and after a reset.
 * @attr {string} placeholder - Shows while there is no text.
 * @attr {boolean} required - The form is not valid until there is a text.
 * @attr {boolean} readonly - The user cannot change the text, and the list does not open.
 * @attr {number} maxlength - The most characters that can be typed.
 * @fires {Event} input - The user changed the text, or took a suggestion.
 * @fires {Event} change - The user took a suggestion, pressed Enter or left the field, and the text is another.
 * @fires {Event} elm-open - The list has opened.
 * @fires {Event} elm-close - The list has begun to close.
 */
export class ElmCombobox extends withField(withFormControl(withInnerControl(withMembers(Widget)))) {
  static override view = view;
  static override events = [...super.events, 'keydown', 'click'];
  static override properties: PropertyDeclarations = { value: { attribute: false, noAccessor: true } };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', ...TYPING_ATTRIBUTES];
  }

  declare placeholder: string;
  declare readonly: boolean;
  declare required: boolean;

  /** The text that a script or the user has set. Until then it follows the attribute. */
  #value?: string;
  /** The value from before the user's edits, until `change` has told of them. */
  #valueBefore?: string;
  #hover?: Hover;
  #wasOpen = false;
  /** The text that narrows the list. */
  #filter = '';
  #suggestions: Suggestion[] = [];
  #active = -1;
  /** The stretch of the suggestions that is drawn. */
  #drawn = { from: 0, to: ROWS_AT_A_TIME };

  get value(): string {
    return this.#value ?? this.getAttribute('value') ?? '';
  }

  set value(value: string | null | undefined) {
    const text = `${value ?? ''}`;
    if (text !== this.value) this.#valueBefore = undefined;
    this.#value = text;
    this.commit();
  }

  /** Whether the list shows. */
  get open(): boolean {
    return !!this.#hover?.isOpen;
  }

  set open(open: boolean) {
    if (!open) this.#hover?.close();
    else if (!this.open) this.#openList('');
  }

  /** @internal */
  get activeRowId(): string | undefined {
    return this.open && this.#active >= 0 ? `row:${this.#active}` : undefined;
  }

  /** @internal */
  get news(): string {
    return this.open && this.#suggestions.length === 0 ? translate(this, 'No results') : '';
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return 'text-field';
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hover?.layer.hide();
  }

  /** @internal */
  formResetCallback(): void {
    this.#value = this.#valueBefore = undefined;
    this.commit();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  override handleEvent(event: Event): void {
    const isFromField = event.composedPath()[0] === this.#field;
    if (event.type === 'input' && isFromField) {
      this.#edit(this.#field!.value);
      this.#openList(this.value);
    } else if (event.type === 'click' && isFromField) this.open = true;
    else if (event.type === 'blur') queueMicrotask(() => holdsFocus(this) || this.#finish());
    super.handleEvent(event);
  }

  protected override get formValue(): string {
    return this.value;
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.readonly && !this.value ? valueMissing('text') : undefined;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isDisabled || this.readonly) this.open = false;
    if (this.open) {
      const { value } = this.#suggestions[this.#active] ?? {};
      this.#suggestions = suggestionsIn(this, this.#filter);
      // The page may have replaced the options.
      if (this.#suggestions[this.#active]?.value !== value) this.#active = this.#indexOf(value);
      const { from, to } = this.#drawn;
      const wanted = this.#active >= 0 ? this.#active : from < this.#suggestions.length ? from : 0;
      const start = Math.max(0, wanted - ROWS_AT_A_TIME / 2);
      if (wanted < from || wanted >= to) this.#drawn = { from: start, to: start + ROWS_AT_A_TIME };
    }
    super.update(changed);
    const field = this.#field;
    if (field && field.value !== this.value) field.value = this.value;
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const hover = this.#hover;
    // The rows stay while the list fades.
    if (!hover?.layer.isShown) return;
    const { theme, themeStyle } = this;
    const group = rowGroup(theme, themeStyle, skin);
    const none = { value: '', text: translate(this, 'No results'), isDisabled: true };
    const all = this.#suggestions.length > 0 ? this.#suggestions : [none];
    const { from, to } = this.#drawn;
    const children = all.slice(from, to).map((suggestion, place) => {
      const index = from + place;
      return drawRow(skin, group, suggestion, { index, count: all.length, isActive: index === this.#active });
    });
    const rows = this.elementFor({ id: 'suggestions', tag: 'div', children });
    if (!rows.parentNode) hover.rows.append(rows);
    hover.list.ariaLabel = translate(this, 'Suggestions');
    const frame = theme.resolve('hover', 'base/combobox_vertical', themeStyle, true);
    hover.draw({ group: frame, placer: asWideAsField, scale: skin.edje.scale });
  }

  protected override handleSignal(emission: string): void {
    if (emission !== 'elm,action,click') return;
    this.focus();
    this.open = !this.open;
  }

  protected override handleKey(event: KeyboardEvent): void {
    const { type, key, isComposing } = event;
    if (type === 'keydown' && !isComposing) {
      const taken = this.open && this.#suggestions[this.#active];
      if (key === 'ArrowDown' || key === 'ArrowUp') this.#move(event);
      else if (key === 'Enter' && taken) {
        event.preventDefault();
        this.#take(taken);
      } else if (key === 'Enter') this.#finish();
      else if (key === 'Tab') this.open = false;
    }
    super.handleKey(event);
  }

  get #field(): HTMLInputElement | undefined {
    return this.elementById('control') as HTMLInputElement | undefined;
  }

  #indexOf(value: string | undefined): number {
    return this.#suggestions.findIndex((each) => each.value === value && !each.isDisabled);
  }

  #openList(filter: string): void {
    if (!this.edje || this.isDisabled || this.readonly) return;
    this.#filter = filter;
    this.#suggestions = suggestionsIn(this, filter);
    this.#active = -1;
    this.#drawn = { from: 0, to: ROWS_AT_A_TIME };
    const hover = (this.#hover ??= this.#createHover());
    hover.list.scrollTop = 0;
    if (!hover.element.parentNode) this.renderRoot.append(hover.element);
    hover.open(this.elementById('frame'));
    this.requestUpdate();
  }

  #createHover(): Hover {
    const hover = new Hover(() => {
      this.requestUpdate();
      if (this.#wasOpen === this.open) return;
      this.#wasOpen = this.open;
      this.dispatchEvent(new Event(this.open ? 'elm-open' : 'elm-close'));
    });
    const list = Object.assign(hover.list, { id: 'list', role: 'listbox' });
    // The focus stays in the field.
    list.addEventListener('mousedown', (event) => event.preventDefault());
    list.addEventListener('click', (event) => {
      const row = (event.target as Element).closest('.row');
      const suggestion = row && this.#suggestions[+row.ariaPosInSet! - 1];
      if (suggestion && !suggestion.isDisabled) this.#take(suggestion);
      // A `<label>` around the widget would click it again.
      event.preventDefault();
    });
    list.addEventListener('scroll', () => this.#drawMoreRows(list));
    return hover;
  }

  #drawMoreRows(list: HTMLElement): void {
    const { scrollTop, scrollHeight, clientHeight } = list;
    const drawn = this.#drawn;
    if (drawn.from > 0 && scrollTop < clientHeight / 2) {
      drawn.from = Math.max(0, drawn.from - ROWS_AT_A_TIME);
      // The rows in view stay where they are.
      requestAnimationFrame(() => (list.scrollTop += list.scrollHeight - scrollHeight));
    } else if (drawn.to < this.#suggestions.length && scrollHeight - scrollTop < 2 * clientHeight) {
      drawn.to += ROWS_AT_A_TIME;
    } else return;
    this.requestUpdate();
  }

  /** Beyond either end of the list comes the typed text again. With Alt, the arrows only open and close it. */
  #move(event: KeyboardEvent): void {
    const step = event.key === 'ArrowDown' ? 1 : -1;
    const wasOpen = this.open;
    if (this.readonly) return;
    event.preventDefault();
    this.open = !event.altKey || step > 0;
    if (event.altKey) return;
    const current = wasOpen ? -1 : this.#indexOf(this.value);
    const stops = [-1, ...this.#suggestions.flatMap(({ isDisabled }, index) => (isDisabled ? [] : index))];
    this.#active = current >= 0 ? current : stops.at((stops.indexOf(this.#active) + step) % stops.length)!;
    this.requestUpdate();
    // New rows have no size until the next frame.
    requestAnimationFrame(() => {
      const row = this.activeRowId && this.elementById(this.activeRowId);
      if (row) reveal(row, this.#hover!.list);
    });
  }

  #edit(text: string): void {
    this.#valueBefore ??= this.value;
    this.#value = text;
    this.commit();
  }

  #take({ value }: Suggestion): void {
    const isOther = value !== this.value;
    this.#edit(value);
    if (isOther) this.notify('input');
    this.#finish();
  }

  #finish(): void {
    const before = this.#valueBefore;
    this.#valueBefore = undefined;
    this.open = false;
    if (before !== undefined && before !== this.value) this.notify('change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-combobox': ElmCombobox;
  }
}
