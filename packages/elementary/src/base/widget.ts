import { hasBaseline, type EdjeObject } from '@elementary-dom/edje/toolkit';
import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { afterListeners } from '../support/default-action.ts';
import type { Markup } from '../support/markup.ts';
import { deepActiveElement, holdsFocus, liveWidgets, refreshBelow, takeMutations, watch } from '../support/page.ts';
import { giveElement } from '../theme/inner-skin.ts';
import { Skin, type GroupAddress } from '../theme/skin.ts';
import { styleNameIn, themeStyleOf } from '../view/attributes.ts';
import { labelTextOf } from '../view/source.ts';
import { widgetStyles } from '../view/styles.ts';
import { drawView, type Context, type View } from '../view/view.ts';
import { attribute } from './attribute-element.ts';
import { addRing, focusPart } from './focus-ring.ts';
import { canDraw, internalsOf } from './internals.ts';
import { MarkupRenderer } from './markup-renderer.ts';
import { refocus } from './refocus.ts';
import { Scope } from './scope.ts';
import { SentRoot } from './sent-root.ts';

export type SignalListener = (emission: string, source: string) => void;

interface Subscription {
  args: [emission: string, source: string, listener: SignalListener];
  cancel?: () => void;
}

/** As in Elementary, the group hears whether a part called "elm.text.NAME" has a text. */
function drawText(skin: Skin, name: string, text: string | undefined): void {
  const part = skin.changed(name, text) && skin.need(name, 'TEXT');
  if (part) part.plainText = text;
  if (name.startsWith('elm.text.')) skin.shows(name.slice('elm.text.'.length), text);
}

/**
 * An element that is drawn by a group of its theme. Its `view` says how it looks, and the subclass says how it behaves: it
 * hears the group in `handleSignal` and the keyboard in `handleKey`.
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
  /** Gives the element its attributes, its styles and all that it draws. */
  declare static view: View;
  static override properties: PropertyDeclarations = {
    disabled: attribute(false),
    themeStyle: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'style', 'theme-style'];
  }

  /** The events on the host that go to `handleEvent`, in the capture phase. */
  static events: readonly string[] = ['focus', 'blur'];

  declare disabled: boolean;

  /** Holds the role and the state. Accessibility checkers find it by this name. */
  protected readonly internals = internalsOf(this);

  #skin?: Skin;
  #themeStyle = 'default';
  /** The attribute that named the style: removing that one unnames it. */
  #styleAttribute?: string;
  #renderer?: MarkupRenderer;
  /** What the update that is under way draws from. */
  #context?: Context;
  #subscriptions?: Set<Subscription>;
  /** What `setText` has been given, by part. */
  #texts?: Map<string, string>;
  /** Where the group is drawn, while it is. */
  #container?: HTMLElement | ShadowRoot;
  #removeRing?: () => void;
  #sent = SentRoot.of(this.shadowRoot);

  protected static override finalize(): void {
    if (Object.hasOwn(this, 'view') && !Object.hasOwn(this, 'finalized')) {
      const { attributes = {}, styles = [], shadowRoot } = this.view;
      const declared = Object.entries(attributes).map(([name, fallback]) => [name, attribute(fallback)]);
      this.properties = { ...Object.fromEntries(declared), ...(Object.hasOwn(this, 'properties') && this.properties) };
      this.styles = [widgetStyles, styles];
      this.shadowRootOptions = { mode: 'open', ...shadowRoot };
    }
    super.finalize();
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

  /**
   * Called when something that it inherits has changed.
   * @internal
   */
  refresh(): void {
    this.requestUpdate();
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
    return labelTextOf(this);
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

  /** The text that a part of the group shows, without markup. */
  getText(part: string): string | undefined {
    return this.edje?.part(part)?.plainText;
  }

  /** Shows plain text in a text part, across changes of theme. With `undefined`, the widget's or the theme's own comes back. */
  setText(part: string, text: string | undefined): void {
    if (part === this.view.labelPart) this.label = text ?? '';
    else if (text !== undefined) (this.#texts ??= new Map()).set(part, `${text}`);
    else if (this.#texts?.delete(part) && this.#skin) drawText(this.#skin, part, undefined);
    this.requestUpdate();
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
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    liveWidgets.delete(this);
    if (!this.#container) return;
    const { edje } = this.#skin!;
    edje.unmount();
    // An endless animation would keep the widget from being collected.
    edje.playing = false;
    this.#container = undefined;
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
      this.themeStyle = themeStyleOf(this);
    }
  }

  /** @internal */
  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'focus' || type === 'blur') this.#showFocus(type === 'focus');
    // The browser's autofill sends key events that have no key.
    else if ((event as KeyboardEvent).key && event.target === this) {
      afterListeners(event, () => event.defaultPrevented || this.handleKey(event as KeyboardEvent));
    }
  }

  protected get view(): View<unknown> {
    return (this.constructor as typeof Widget).view as View<unknown>;
  }

  /** What the view draws from. A widget whose props are not all properties of its own gives another object. */
  protected get props(): unknown {
    return this;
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

  /** An element that the view's markup has made. */
  protected elementById(id: string): HTMLElement | undefined {
    return this.#renderer?.get(id);
  }

  /** The element for some markup, up to date. */
  protected elementFor(markup: Markup): HTMLElement {
    return this.#markupRenderer.elementFor(markup);
  }

  /** With `isEarly`, it leaves out what is slow to find and can wait for the first update. */
  protected readContext(_isEarly?: boolean): Context {
    const { theme, themeStyle, isDisabled: disabled, isMirrored: mirrored, label } = this;
    return { element: this, theme, themeStyle, disabled, mirrored, label };
  }

  /** The view's group. A widget overrides this only where a server could not know the group. */
  protected findGroup(): GroupAddress | undefined {
    return this.view.group?.(this.props, this.#context!);
  }

  /** Hears every signal of the group. */
  protected handleSignal?(emission: string, source: string): void;

  /**
   * Hears the key events among `events` whose target is the widget itself. As with HTML's controls, that is after the
   * page's listeners, and not at all where one of them has cancelled the event.
   */
  protected handleKey(_event: KeyboardEvent): void {}

  /** Called once for each new skin, before it is drawn. */
  protected prepare(_skin: Skin): void {}

  /** Called once for each skin that the view embeds in a part, as the place to listen to its signals. */
  protected prepareInner?(skin: Skin, part: string): void;

  /** Has the view state the widget to its group. A widget adds here what needs the DOM, such as what it measures. */
  protected draw(skin: Skin): void {
    drawView(this.view, skin, this.props, this.#context!);
  }

  protected renderMarkup(context: Context): void {
    const markup = this.view.markup?.(this.props, context);
    if (markup) this.#markupRenderer.render(markup);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const context = (this.#context = this.readContext());
    const old = this.#skin;
    const sent = this.#sent;
    const isWaiting = sent?.isWaitingFor(context.theme, () => this.requestUpdate());
    const skin = canDraw() && !isWaiting ? Skin.for(this.findGroup(), old) : undefined;
    const isNew = skin !== old;
    const focused = isNew && holdsFocus(this) && deepActiveElement();
    if (isNew) this.#takeSkin(skin);
    this.renderMarkup(context);
    if (!skin) return isWaiting ? undefined : this.#takeOverSentRoot();
    const { edje } = skin;
    const draw = (): void => {
      edje.mirrored = context.mirrored;
      edje.scale = Math.max(0, this.inherit((scope) => scope.scale) ?? 0);
      if (isNew) this.prepare(skin);
      this.draw(skin);
      this.#texts?.forEach((text, part) => drawText(skin, part, text));
      this.fillParts(skin);
      if (focused) this.#showFocus(true);
    };
    // A new group takes the widget's state with no transition.
    if (isNew) edje.instantly(draw);
    else draw();
    const container = this.#renderer?.groupHolder ?? (this.renderRoot as ShadowRoot);
    if (container !== this.#container && this.isConnected) {
      this.#container = container;
      edje.playing = true;
      edje.mount(container, { fit: true });
    }
    if (this.#container) this.#takeOverSentRoot();
    if (!isNew || !(old ?? sent)) return;
    if (focused) refocus(focused as HTMLElement, edje);
    if (old) queueMicrotask(() => this.dispatchEvent(new Event('elm-theme-changed')));
  }

  #takeOverSentRoot(): void {
    this.#sent?.clear((element) => this.#renderer?.get(element.id) === element || !this.#skin, this.#skin?.edje);
    this.#sent = undefined;
  }

  get #markupRenderer(): MarkupRenderer {
    return (this.#renderer ??= new MarkupRenderer(this.renderRoot as ShadowRoot));
  }

  /** Makes elements of what the view has placed and embedded in a skin's parts. */
  protected fillParts(skin: Skin): void {
    skin.placed?.forEach((markup, part) => skin.swallow(part, markup && this.elementFor(markup)));
    skin.inner?.forEach((inner, part) => {
      const element = giveElement(skin, part, inner);
      if (element) {
        inner.edje.mount(element, { fit: true });
        this.prepareInner?.(inner, part);
      }
      this.fillParts(inner);
    });
  }

  #takeSkin(skin: Skin | undefined): void {
    // Reading `states` makes an object, so a widget's first skin touches it only to add the state.
    if (skin && !hasBaseline(skin.edje)) this.internals.states.add('no-baseline');
    else if (this.#skin) this.internals.states.delete('no-baseline');
    this.#skin?.destroy();
    this.#skin = skin;
    this.#container = undefined;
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
}
