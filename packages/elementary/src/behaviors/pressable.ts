import type { Widget } from '../base/widget.ts';
import { afterListeners } from '../support/default-action.ts';
import type { Skin } from '../theme/skin.ts';
import type { Constructor } from './mixin.ts';

/** How long after a release the browser's click may still come, in milliseconds. */
const CLICK_WAIT = 80;

/** What takes a click for itself in a label, as it does in HTML's `<label>`. */
const INTERACTIVE = 'a[href],button,input,select,textarea,summary';

interface Press {
  widget: Widget;
  /** Whether it began on a link or a control in the label, and so is not meant for the widget. */
  isForContent: boolean;
  /** Whether the group has no say in it: it began in the host's padding or on the control, or its group is gone. */
  needsNoAnswer: boolean;
  /** Whether the group has answered the press with an action. */
  isAnswered?: boolean;
}

/** The pointer press that is under way, until its click. */
let press: Press | undefined;

/** A drag or a long touch ends with no click from the browser, so the group's action then makes one. */
function awaitClick({ type }: Event): void {
  const ended = press;
  if (type === 'pointercancel') press = undefined;
  else if (ended) setTimeout(() => press === ended && endPress(), CLICK_WAIT);
}

function endPress(): void {
  const ended = press;
  press = undefined;
  if (ended?.isAnswered) ended.widget.click();
}

function isForContent(event: Event, widget: Element): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(widget)).some((node) => widget.contains(node) && node.matches(INTERACTIVE));
}

/**
 * A control that is worked by a click. The group decides which presses count, and the browser's own event reports them:
 * a press that the group does not answer gives no `click`, and an action that no press caused makes one.
 */
export declare abstract class Pressable extends Widget {
  /** Starts what a click does, before the page's listeners. The function that it returns is called after them. */
  protected abstract activate(event: Event): () => void;
  /** Call this when the group asks for a click. */
  protected claimClick(): void;
  /** Whether a click counts at all. The default is that it does unless the widget is disabled. */
  protected get takesClicks(): boolean;
  /** Clicks for a key, where the control is not a `<button>` that does so itself. Space calls this. */
  protected clickByKey(): void;
}

export function withPressable<Base extends Constructor<Widget>>(base: Base): Base & Constructor<Pressable> {
  abstract class WithPressable extends (base as unknown as typeof Widget) {
    static override events = [...super.events, 'pointerdown', 'click', 'keydown', 'keyup'];

    #isSpaceDown = false;

    override handleEvent(event: Event): void {
      super.handleEvent(event);
      if (event.type === 'click') this.#handleClick(event);
      else if (event.type === 'pointerdown') this.#startPress(event);
      else if (event.type === 'blur') this.#isSpaceDown = false;
    }

    protected abstract activate(event: Event): () => void;

    protected get takesClicks(): boolean {
      return !this.isDisabled;
    }

    /** The old group will never report the release. */
    protected override prepare(skin: Skin): void {
      super.prepare(skin);
      if (press?.widget === this) press = undefined;
    }

    /** Space clicks when it is let go. */
    protected override handleKey(event: KeyboardEvent): void {
      super.handleKey(event);
      if (event.key !== ' ' || this.shadowRoot!.activeElement?.matches(INTERACTIVE)) return;
      event.preventDefault();
      const wasDown = this.#isSpaceDown;
      this.#isSpaceDown = event.type === 'keydown';
      if (wasDown && !this.#isSpaceDown) this.clickByKey();
    }

    protected clickByKey(): void {
      this.click();
    }

    protected claimClick(): void {
      if (!this.takesClicks) return;
      if (press?.widget !== this) this.click();
      else if (!press.isForContent) press.isAnswered = true;
    }

    #startPress(event: Event): void {
      endPress();
      const [origin] = event.composedPath();
      const needsNoAnswer = !this.skin || origin === this || origin === this.elementById('control');
      press = { widget: this, isForContent: isForContent(event, this), needsNoAnswer };
      addEventListener('pointerup', awaitClick, true);
      addEventListener('pointercancel', awaitClick, true);
    }

    #handleClick(event: Event): void {
      let counts = this.takesClicks;
      const own = event.isTrusted && press?.widget === this ? press : undefined;
      const [origin] = event.composedPath();
      // A key, a `<label>` and a screen reader click the host or the control, with no press.
      if (own || (event.isTrusted && origin !== this && origin !== this.elementById('control'))) {
        this.edje?.processSignals();
        counts &&= !!(own?.isAnswered || own?.needsNoAnswer);
        press = undefined;
      }
      if (isForContent(event, this)) return;
      if (counts) return afterListeners(event, this.activate(event));
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }
  return WithPressable as never;
}
