import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Widget } from '../../base/widget.ts';
import { withFormControl } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPressable } from '../../behaviors/pressable.ts';
import { warnOnce } from '../../support/warn.ts';
import type { Skin } from '../../theme/skin.ts';
import { invoke, isOpen } from '../../support/commands.ts';
import { Submitter } from './submitter.ts';
import view, { LINK_ATTRIBUTES } from './view.ts';

/** The events by which a popover or a widget says that it has opened or closed. */
const TOGGLE_EVENTS = ['toggle', 'elm-open', 'elm-close'];

/**
 * A push button. Our themes have the styles "primary", "secondary", "danger", "plain" and "anchor". One that has only
 * an icon is square, and needs an `aria-label`.
 *
 * In a form it takes `formaction` and its kin, as `<button>` does. The submit event's `submitter` is a stand-in
 * `<button>` with these attributes, which stays as a hidden child.
 *
 * @example
 * <elm-button><elm-icon slot="icon" name="mail-send"></elm-icon>Send</elm-button>
 * <elm-button style="secondary">Save</elm-button>
 * <elm-button style="danger">Delete</elm-button>
 * <elm-button style="plain">Cancel</elm-button>
 *
 * @tag elm-button
 * @slot - The label.
 * @slot icon - An icon.
 * @csspart elm-text - The label.
 * @csspart spinner - What turns in the icon's place while it is `loading`.
 * @attr {'submit' | 'reset' | 'button'} type - What a click does in a form. The default is "submit".
 * @attr {string} value - What the form gets under `name` when this button submits it.
 * @attr {string} href - Makes it a link.
 * @attr {boolean} loading - Shows a spinner and takes no clicks, but keeps the focus.
 * @attr {string} popovertarget - The id of a popover, or of a widget that has an `open` property, for a click to toggle.
 * @attr {'toggle' | 'show' | 'hide'} popovertargetaction - What a click does to `popovertarget`.
 * @attr {string} commandfor - The id of the element that a click gives `command` to.
 * @attr {string} command - One of HTML's commands, such as "show-modal", or a name of your own that starts with "--".
 * @attr {boolean} autorepeat - Fires `elm-repeat` while the button is held.
 * @attr {number} autorepeat-delay - Seconds before the first repeat. The default is 0.5.
 * @attr {number} autorepeat-interval - Seconds between repeats. The default is 0.1.
 * @fires {MouseEvent} click - The user clicked it.
 * @fires {Event} elm-press - A pointer has pressed it.
 * @fires {Event} elm-unpress - The pointer has let go.
 * @fires {Event} elm-repeat - With `autorepeat`, it is still held.
 */
export class ElmButton extends withPressable(withFormControl(withInnerControl(Widget))) {
  static override view = view;
  static override properties: PropertyDeclarations = {
    type: attribute('submit'),
    value: attribute(''),
    command: attribute(''),
    autorepeat: attribute(false),
    autorepeatDelay: attribute(0.5),
    autorepeatInterval: attribute(0.1),
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...LINK_ATTRIBUTES, 'title', 'popovertarget', 'commandfor'];
  }

  declare type: 'submit' | 'reset' | 'button';
  declare value: string;
  declare href: string;
  declare loading: boolean;
  declare command: string;
  declare autorepeat: boolean;
  declare autorepeatDelay: number;
  declare autorepeatInterval: number;

  #repeatTimer?: ReturnType<typeof setTimeout>;
  /** Whether `elm-press` has fired, and `elm-unpress` has not yet. */
  #isPressed = false;
  #submitter?: Submitter;
  /** Whether the target of its command was open when the pointer came down. */
  #wasOpen?: boolean;
  /** Ends the watch on the popover that it toggles. */
  #watch?: AbortController;

  /** @internal */
  get isExpanded(): boolean | undefined {
    const target = this.#popover;
    return target && isOpen(target);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch?.abort();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    if (event.type === 'pointerdown') this.#wasOpen = this.isExpanded;
    super.handleEvent(event);
  }

  protected override get takesClicks(): boolean {
    return super.takesClicks && !this.loading;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.#action === 'submit') this.#submitter?.attach();
    else this.#submitter?.detach();
    this.#watch?.abort();
    const target = this.#popover;
    if (!target) return;
    const { signal } = (this.#watch = new AbortController());
    for (const type of TOGGLE_EVENTS) target.addEventListener(type, () => this.requestUpdate(), { signal });
  }

  /** The old group will never report the release. */
  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    if (this.#isPressed) queueMicrotask(() => this.#release());
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.claimClick();
    else if (emission === 'elm,action,unpress') this.#release();
    else if (emission === 'elm,action,press' && this.takesClicks) {
      this.#isPressed = true;
      this.dispatchEvent(new Event('elm-press'));
      if (this.autorepeat) this.#repeatAfter(this.autorepeatDelay);
    }
  }

  protected activate(event: Event): () => void {
    const isByPointer = (event as MouseEvent).detail > 0;
    const path = event.composedPath();
    if (event.isTrusted && !isByPointer) this.emit('elm,anim,activate');
    return () => {
      if (event.defaultPrevented) return;
      const action = this.#action;
      // A click in the host's padding, or from a script, has not passed through the link.
      if (action === 'link' && !path.includes(this.control)) this.#followLink(event as MouseEvent);
      // A field named "reset" hides the form's own method.
      else if (action === 'reset') HTMLFormElement.prototype.reset.call(this.form);
      else if (action === 'submit') (this.#submitter ??= new Submitter(this)).submit(this.form!);
      else if (action === 'command') this.#invoke(isByPointer ? this.#wasOpen : undefined);
    };
  }

  /** What a click does. As in HTML, a button that submits or resets its form gives no command. */
  get #action(): 'link' | 'submit' | 'reset' | 'command' {
    if (this.href) return 'link';
    const type = this.getAttribute('type')?.toLowerCase() ?? (this.hasAttribute('commandfor') ? 'button' : 'submit');
    return type === 'button' || !this.form ? 'command' : type === 'reset' ? 'reset' : 'submit';
  }

  get #targetId(): string | null {
    return this.getAttribute('commandfor') ?? this.getAttribute('popovertarget');
  }

  get #target(): HTMLElement | undefined {
    const id = this.#targetId;
    return (id && this.isConnected && (this.getRootNode() as Document).getElementById(id)) || undefined;
  }

  get #command(): string {
    if (this.hasAttribute('commandfor')) return this.command;
    return `${/^(show|hide)$/i.exec(this.getAttribute('popovertargetaction') ?? '')?.[0] ?? 'toggle'}-popover`;
  }

  /** Its target, where the command is one for popovers. */
  get #popover(): HTMLElement | undefined {
    const target = this.#target;
    return target && /^\w+-popover$/i.test(this.#command) ? target : undefined;
  }

  #invoke(wasOpen: boolean | undefined): void {
    const target = this.#target;
    if (!target) {
      if (this.#targetId)
        warnOnce('bad-attribute', `A button's target has the id "${this.#targetId}", which no element has.`);
      return;
    }
    // Our own widgets hear of `popovertarget` too, so that they know which button to open beside.
    const isAnnounced = this.hasAttribute('commandfor') || target.localName.startsWith('elm-');
    invoke(target, { command: this.#command, source: this, wasOpen: wasOpen ?? isOpen(target), isAnnounced });
    this.requestUpdate();
  }

  /** This event stays inside the shadow root, so the page hears one click. */
  #followLink({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    this.performUpdate();
    this.control.dispatchEvent(new MouseEvent('click', { altKey, ctrlKey, metaKey, shiftKey }));
  }

  #release(): void {
    clearTimeout(this.#repeatTimer);
    if (this.#isPressed && !this.isDisabled) this.dispatchEvent(new Event('elm-unpress'));
    this.#isPressed = false;
  }

  #repeatAfter(seconds: number): void {
    clearTimeout(this.#repeatTimer);
    this.#repeatTimer = setTimeout(() => {
      if (!this.autorepeat || !this.isConnected || !this.takesClicks) return;
      this.#repeatAfter(this.autorepeatInterval);
      this.dispatchEvent(new Event('elm-repeat'));
    }, seconds * 1000);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-button': ElmButton;
  }
}
