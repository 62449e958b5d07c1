import { FormControl } from './form-control.ts';

/** How long after a release the browser's click may still come, in milliseconds. */
const CLICK_WAIT = 80;

interface Press {
  widget: Pressable;
  /** Whether the group has answered the press with an action. */
  claimed?: boolean;
}

/** The pointer press that is under way, until its click. */
let press: Press | undefined;

/** A drag or a long touch ends with no click from the browser: the group's action then makes one. */
function awaitClick({ type }: Event): void {
  const ended = press;
  if (type === 'pointercancel') press = undefined;
  else if (ended) setTimeout(() => press === ended && endPress(), CLICK_WAIT);
}

function endPress(): void {
  const ended = press;
  press = undefined;
  if (ended?.claimed) ended.widget.click();
}

/**
 * A control that is worked by a click. The group decides which presses count, and the browser's own event reports them:
 * a press that the group does not answer gives no `click`, and an action that no press caused makes one.
 */
export abstract class Pressable extends FormControl {
  static override events = [...super.events, 'pointerdown', 'click', 'keydown', 'keyup'];

  /** Ends the click that is being dispatched. */
  #finish?: () => void;
  #isSpaceDown = false;

  override click(): void {
    super.click();
    this.#finish?.();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type } = event;
    if (type === 'click') this.#handleClick(event);
    else if (type === 'pointerdown') {
      endPress();
      press = { widget: this };
      addEventListener('pointerup', awaitClick, true);
      addEventListener('pointercancel', awaitClick, true);
    } else if (type === 'blur') this.#isSpaceDown = false;
    else if (event.target === this && !event.defaultPrevented && (event as KeyboardEvent).key) {
      this.handleKey(event as KeyboardEvent);
    }
  }

  /** Space clicks when it is let go. */
  protected handleKey(event: KeyboardEvent): void {
    if (event.key !== ' ') return;
    event.preventDefault();
    const wasDown = this.#isSpaceDown;
    this.#isSpaceDown = event.type === 'keydown';
    if (wasDown && !this.#isSpaceDown) this.clickByKey();
  }

  protected clickByKey(): void {
    this.click();
  }

  /** The group has asked for a click. */
  protected claimClick(): void {
    if (this.isDisabled) return;
    if (press?.widget === this) press.claimed = true;
    else this.click();
  }

  /** Starts what a click does, before the page's listeners. The function that it returns is called after them. */
  protected abstract activate(event: Event): () => void;

  #handleClick(event: Event): void {
    this.#finish?.();
    const path = event.composedPath();
    let counts = !this.isDisabled;
    if (event.isTrusted && (press?.widget === this || path[0] !== this)) {
      this.edje?.processSignals();
      counts &&= !!press?.claimed;
      press = undefined;
    }
    if (!counts) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    const complete = this.activate(event);
    const last = event.bubbles ? path.at(-1)! : this;
    // A listener on the last target runs after all the page's. The timer is for a click that is stopped on its way.
    const onLast = (seen: Event): unknown => seen === event && finish();
    const finish = (this.#finish = () => {
      this.#finish = undefined;
      clearTimeout(timer);
      last.removeEventListener('click', onLast);
      complete();
    });
    const timer = setTimeout(finish);
    last.addEventListener('click', onLast);
  }
}
