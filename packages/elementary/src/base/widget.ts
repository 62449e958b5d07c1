import type { EdjeObject } from '@elementary-dom/edje/toolkit';
import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { attribute } from './attribute-element.ts';
import { addRing, focusPart } from './focus-ring.ts';
import { deepActiveElement, holdsFocus, liveWidgets, refreshBelow, takeMutations, watch } from '../support/page.ts';
import { refocus } from './refocus.ts';
import { Scope } from './scope.ts';
import { Skin, type GroupAddress } from '../theme/skin.ts';
import { widgetStyles } from '../view/styles.ts';

export type SignalListener = (emission: string, source: string) => void;

interface Subscription {
  args: [emission: string, source: string, listener: SignalListener];
  cancel?: () => void;
}

/** The theme style that a `style` attribute names: its first item, where that has no colon. */
const styleNameIn = (text: string | null): string | undefined => /^([^:;]*)(;|$)/.exec(text ?? '')?.[1]!.trim();

/**
 * An element that is drawn by a group of its theme. A subclass names the group in `findGroup`, states itself in `draw`,
 * and hears the group in `handleSignal`.
 *
 * @attr {string} style - Its first `;`-separated item, where that has no colon, names the theme style.
 * @attr {string} theme-style - Names the theme style too, for React and for a strict CSP.
 * @attr {boolean} disabled - Turns off the widget and the widgets inside it.
 * @attr {number} scale - The scale factor of the widget and of the widgets inside it.
 * @csspart focus-ring - The keyboard's focus ring, where the group names a part for it. Else the ring is the host's outline.
 * @cssprop --edje-focus - The colour of the focus ring.
 * @fires {Event} elm-theme-changed - The widget is now drawn by another group.
 */
export abstract class Widget extends Scope {
  static override styles: CSSResultGroup = widgetStyles;
  static override properties: PropertyDeclarations = {
    disabled: attribute(false),
    themeStyle: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'style', 'theme-style'];
  }

  /** Short slot names, and the parts that they stand for. Any other slot name is that of a part. */
  static slots: Readonly<Record<string, string>> = {};
  /** The part that shows the child text; empty for none. */
  static labelPart = 'elm.text';
  /** The host's ARIA role; empty for none. */
  static role = '';
  /** Whether the host is a tab stop. */
  static focusable = false;
  /** The events on the host that go to `handleEvent`, in the capture phase. */
  static events: readonly string[] = ['focus', 'blur'];

  declare disabled: boolean;

  /** Holds the role and the state. Accessibility checkers find it by this name. */
  protected readonly internals = this.attachInternals();

  #skin?: Skin;
  #themeStyle = 'default';
  /** The attribute that named the style: removing that one unnames it. */
  #styleAttribute?: string;
  #slots?: Map<string, HTMLSlotElement>;
  #subscriptions?: Set<Subscription>;
  #isMounted = false;
  #removeRing?: () => void;
  /** The `tabindex` that was last written here. Any other is the page's. */
  #tabIndex: string | null = null;

  constructor() {
    super();
    const { role } = new.target;
    if (role) this.internals.role = role;
  }

  override click(): void {
    this.listen();
    super.click();
  }

  /**
   * Adds the host's listeners. That waits for the first event to come near: most widgets on a page never get one.
   * @internal
   */
  listen(): void {
    for (const type of (this.constructor as typeof Widget).events) this.addEventListener(type, this, true);
  }

  /** The style that is looked up in the theme. */
  get themeStyle(): string {
    return this.#themeStyle;
  }

  set themeStyle(name: string | null | undefined) {
    this.#themeStyle = name || 'default';
    this.#styleAttribute = undefined;
    this.requestUpdate();
  }

  /** The text of the children that are in no slot, with its white space collapsed. */
  get label(): string {
    let text = '';
    for (let node = this.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === 3 || (node as Element).slot === '') text += node.textContent;
    }
    return text.replace(/[\t\n\f\r ]+/g, ' ').trim();
  }

  set label(text: string) {
    for (const node of [...this.childNodes]) if (!(node as Element).slot) node.remove();
    this.append(text);
  }

  /** The object that draws the widget, up to date. Another one takes its place when the group changes. */
  get edje(): EdjeObject | undefined {
    takeMutations();
    this.performUpdate();
    return this.#skin?.edje;
  }

  /** Sends a signal to the group. */
  emit(emission: string, source = 'elm'): void {
    this.edje?.emit(emission, source);
  }

  /** Listens to the group's signals by glob, across changes of theme. Returns the function that unsubscribes. */
  onSignal(emission: string, source: string, listener: SignalListener): () => void {
    const subscription: Subscription = { args: [emission, source, listener] };
    subscription.cancel = this.#skin?.edje.onSignal(...subscription.args);
    (this.#subscriptions ??= new Set()).add(subscription);
    return () => {
      subscription.cancel?.();
      this.#subscriptions!.delete(subscription);
    };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watch(this, (this.constructor as typeof Widget).events);
    this.#updateTabStop();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    liveWidgets.delete(this);
    if (!this.#isMounted) return;
    const { edje } = this.#skin!;
    edje.unmount();
    // An endless animation would keep the widget from being collected.
    this.#isMounted = edje.playing = false;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'style' && name !== 'theme-style') {
      super.attributeChangedCallback(name, old, value);
      if (name === 'disabled') refreshBelow(this);
      return;
    }
    const named = name === 'style' ? styleNameIn(value) : value;
    if (named) {
      this.themeStyle = named;
      this.#styleAttribute = name;
    } else if (name === this.#styleAttribute && (value === null || name !== 'style')) {
      this.themeStyle = this.getAttribute('theme-style') || styleNameIn(this.getAttribute('style'));
    }
  }

  /** @internal */
  handleEvent({ type }: Event): void {
    if (type === 'focus' || type === 'blur') this.#showFocus(type === 'focus');
  }

  /** The opened group, as it stands. */
  protected get skin(): Skin | undefined {
    return this.#skin;
  }

  /** By its own attribute, a fieldset's, or that of a widget around it. */
  protected get isDisabled(): boolean {
    return !!this.inherit((scope) => (scope as Widget).disabled) || this.matches(':disabled');
  }

  protected get isMirrored(): boolean {
    return this.matches(':dir(rtl)');
  }

  /** The group that should draw the widget now: usually `this.theme.resolve(CLASS, GROUP, this.themeStyle)`. */
  protected abstract findGroup(): GroupAddress | undefined;

  /** Hears every signal of the group. */
  protected handleSignal?(emission: string, source: string): void;

  /** Called once for each new skin, before it is drawn. */
  protected prepare?(skin: Skin): void;

  /** States the whole widget to its group, on every update. A new skin takes that state with no transition. */
  protected draw(skin: Skin): void {
    const { labelPart, role } = this.constructor as typeof Widget;
    if (labelPart) {
      const { label } = this;
      skin.text(labelPart, label);
      skin.shows('text', label);
      if (role) this.nameAs(label);
    }
    if (this.firstElementChild || this.#slots) this.drawSlots(skin);
    const { isDisabled } = this;
    skin.state(isDisabled, 'elm,state,disabled', 'elm,state,enabled');
    if (role) this.internals.ariaDisabled = isDisabled ? 'true' : null;
  }

  /** Gives the host its accessible name, which `aria-label` and `aria-labelledby` override. */
  protected nameAs(name: string): void {
    this.internals.ariaLabel = name || null;
  }

  /** The SWALLOW part that a slot name stands for; empty for a slot that the subclass places itself. */
  protected partOfSlot(name: string): string {
    const { slots } = this.constructor as typeof Widget;
    return Object.hasOwn(slots, name) ? slots[name]! : name;
  }

  /** Swallows a `<slot>` for each slot name that a child has. */
  protected drawSlots(skin: Skin): void {
    const slots = (this.#slots ??= new Map<string, HTMLSlotElement>());
    const used = new Set([...this.children].map((child) => child.slot));
    for (const name of used) {
      if (name && !slots.has(name)) slots.set(name, Object.assign(document.createElement('slot'), { name }));
    }
    for (const [name, slot] of slots) {
      const part = this.partOfSlot(name);
      const isUsed = used.has(name);
      if (!isUsed) slots.delete(name);
      if (!part) continue;
      skin.swallow(part, isUsed ? slot : undefined);
      const kind = /^elm\.swallow\.(content|icon|end|background)$/.exec(part)?.[1];
      if (kind) skin.shows(kind, isUsed);
      if (part === this.partOfSlot('icon')) skin.shows('icon', isUsed);
    }
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const old = this.#skin;
    const skin = Skin.for(this.findGroup(), old);
    const isNew = skin !== old;
    const focused = isNew && holdsFocus(this) && deepActiveElement();
    if (isNew) this.#takeSkin(skin);
    this.#updateTabStop();
    if (!skin) return;
    const { edje } = skin;
    const draw = (): void => {
      edje.mirrored = this.isMirrored;
      edje.scale = Math.max(0, this.inherit((scope) => scope.scale) ?? 0);
      if (isNew) this.prepare?.(skin);
      this.draw(skin);
      if (focused) this.#showFocus(true);
    };
    if (isNew) edje.instantly(draw);
    else draw();
    if (!this.#isMounted && this.isConnected) {
      this.#isMounted = edje.playing = true;
      edje.mount(this.renderRoot as ShadowRoot, { fit: true });
    }
    if (!isNew || !old) return;
    if (focused) refocus(focused as HTMLElement, edje);
    queueMicrotask(() => this.dispatchEvent(new Event('elm-theme-changed')));
  }

  #takeSkin(skin: Skin | undefined): void {
    this.#skin?.destroy();
    this.#skin = skin;
    this.#isMounted = false;
    if (this.handleSignal) skin?.edje.onSignal('*', '*', this.handleSignal.bind(this));
    this.#subscriptions?.forEach((each) => (each.cancel = skin?.edje.onSignal(...each.args)));
  }

  /** Tells the group. The ring goes around the part that the group names, or else around the host. */
  #showFocus(hasFocus: boolean): void {
    const skin = this.#skin;
    const part = hasFocus && skin && focusPart(skin);
    skin?.edje.emit(hasFocus ? 'elm,action,focus' : 'elm,action,unfocus', 'elm');
    this.#removeRing?.();
    this.#removeRing = part ? addRing(skin, part, this.renderRoot) : undefined;
    this.internals.states[part ? 'add' : 'delete']('ring');
  }

  /** A `tabindex` that the page has set is left alone. */
  #updateTabStop(): void {
    const current = this.getAttribute('tabindex');
    if (!(this.constructor as typeof Widget).focusable || (current !== null && current !== this.#tabIndex)) return;
    const wanted = (this.#tabIndex = this.tabStop?.toString() ?? null);
    if (wanted === null) this.removeAttribute('tabindex');
    else if (wanted !== current) this.setAttribute('tabindex', wanted);
  }

  /** The `tabindex` of a focusable widget; `undefined` while it cannot take the focus. */
  protected get tabStop(): number | undefined {
    return this.isDisabled ? undefined : 0;
  }
}
