import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withLayer } from '../../behaviors/layered.ts';
import { withMembers } from '../../behaviors/members.ts';
import { withOpenable } from '../../behaviors/openable.ts';
import { measureAround } from '../../popover/place.ts';
import { afterListeners } from '../../support/default-action.ts';
import { modeOf } from '../../support/modes.ts';
import type { Skin } from '../../theme/skin.ts';
import { playNotify } from '../../popover/motion.ts';
import view from './view.ts';

const CLOSED_BY = ['closerequest', 'any', 'none'] as const;

/**
 * A modal dialog. It acts as a modal `<dialog>` does: a button's `commandfor` works it, a `<form method="dialog">` in
 * it closes it, and the focus goes to the content that has `autofocus`, or else to the first control. Escape closes it.
 * Long content scrolls.
 *
 * Give each button that closes it a `value`: as with `<dialog>`, one with none leaves the last `returnValue`. A button in
 * `actions` submits a form in the content by `form="ID"`.
 *
 * @example
 * <elm-button commandfor="confirm" command="show-modal">Delete…</elm-button>
 * <elm-popup id="confirm" heading="Delete this message?">
 *   It cannot be brought back.
 *   <elm-button slot="actions" commandfor="confirm" command="close" value="keep">Keep</elm-button>
 *   <elm-button slot="actions" commandfor="confirm" command="close" value="delete">Delete</elm-button>
 * </elm-popup>
 *
 * @tag elm-popup
 * @slot - The content.
 * @slot actions - The buttons at its foot.
 * @slot icon - An icon beside the heading.
 * @csspart body - What scrolls the content.
 * @csspart actions - The row of buttons.
 * @cssprop --edje-popup-width - The width beyond which its content wraps. The default is 36em.
 * @attr {string} heading - Its title and its accessible name.
 * @attr {boolean} alert - Gives it the role "alertdialog", for a message that needs an answer.
 * @attr {'closerequest' | 'any' | 'none'} closedby - Whether Escape closes it, a click outside does too, or neither does.
 * @fires {Event} cancel - The user has asked to close it. Cancelling the event keeps it open.
 * @fires {Event} close - It has closed.
 */
export class ElmPopup extends withLayer(withOpenable(withInnerControl(withMembers(Widget)))) {
  static override view = view;

  declare heading: string;
  declare alert: boolean;

  /** The value that it was last closed with. Escape and a click outside empty it, so that no old answer stands. */
  returnValue = '';

  /** A drag that only ends outside, such as one that selects text, is no click there. */
  #isPressedOutside = false;

  constructor() {
    super();
    this.addEventListener('submit', (event) => afterListeners(event, () => this.#handleSubmit(event)), true);
  }

  showModal(): void {
    if (!this.isConnected)
      throw new DOMException('An <elm-popup> must be on the page to be shown.', 'InvalidStateError');
    this.show();
  }

  /** Closes it. A `returnValue` that is given replaces the last one. */
  override close(returnValue?: string): void {
    if (this.open && returnValue !== undefined) this.returnValue = `${returnValue}`;
    super.close();
  }

  /** Fires `cancel`, and closes it unless a listener cancels that. */
  requestClose(returnValue?: string): void {
    if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true }))) this.close(returnValue);
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    const dialog = this.control as HTMLDialogElement;
    // The browser has close requests besides Escape, such as Android's Back. It lets a page refuse only some of them.
    dialog.addEventListener('cancel', (event) => {
      event.preventDefault();
      this.dismiss();
    });
    dialog.addEventListener('close', () => this.layer.isOpen && !dialog.open && this.close());
    dialog.addEventListener('pointerdown', (event) => (this.#isPressedOutside = this.#isOutside(event)));
    dialog.addEventListener('click', (event) => {
      if (this.#isPressedOutside && this.#isOutside(event) && this.#closedBy === 'any') this.dismiss();
    });
  }

  protected override dismiss(): void {
    if (this.#closedBy !== 'none') this.requestClose('');
  }

  protected override toggled(isOpen: boolean): void {
    if (isOpen) this.focusContent();
    super.toggled(isOpen);
    if (!isOpen) this.dispatchEvent(new Event('close'));
  }

  protected play(skin: Skin, isOpen: boolean): boolean {
    return playNotify(skin, isOpen);
  }

  protected place(): void {
    this.limitTo(measureAround(this.control, undefined).view);
  }

  get #closedBy(): (typeof CLOSED_BY)[number] {
    return modeOf(this, 'closedby', CLOSED_BY);
  }

  /** The browser gives a dialog the presses on its backdrop. */
  #isOutside({ target, clientX, clientY }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.control.getBoundingClientRect();
    return target === this.control && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  }

  /** A form finds no `<dialog>` around it, since that is in the shadow root. */
  #handleSubmit(event: SubmitEvent): void {
    const { submitter, defaultPrevented } = event;
    const read = (element: unknown, name: string): string | null =>
      element ? Element.prototype.getAttribute.call(element, name) : null;
    const method = read(submitter, 'formmethod') ?? read(event.target, 'method');
    const owner = Element.prototype.closest.call(event.target, 'dialog, elm-popup');
    if (defaultPrevented || method?.toLowerCase() !== 'dialog' || owner !== this) return;
    event.preventDefault();
    this.close(read(submitter, 'value') ?? undefined);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-popup': ElmPopup;
  }
}
