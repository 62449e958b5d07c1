import type { Instance } from '../core/instance.ts';
import { Pointer } from '../input/pointer.ts';
import type { Point } from '../util/geometry.ts';
import { placedAt, StyledElement } from './styled-element.ts';

const ROOT_EVENTS = ['pointermove', 'pointerleave', 'wheel'];
/**
 * While a button is down the pointer is followed everywhere. Capturing it would take the clicks from swallowed
 * elements.
 */
const PAGE_EVENTS = ['pointermove', 'pointerup', 'pointercancel', 'contextmenu', 'selectstart', 'dragstart'];
/** This is the bit in `buttons` of Edje's buttons 1, 2, 3 and so on. */
const BUTTON_BITS = [1, 4, 2, 8, 16];

const DOUBLE_CLICK_SECONDS = 0.4;
const DOUBLE_CLICK_PIXELS = 8;
const PROBE_DISTANCE = 1000;

/** WebKit's rectangles leave out the CSS `zoom` above an element. Browsers that include it have `currentCSSZoom`. */
function unreportedZoom(element: Element | null | undefined): number {
  if (!element || element.currentCSSZoom) return 1;
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return (Number(getComputedStyle(element).zoom) || 1) * unreportedZoom(parent);
}

/** Hands the browser's pointer events to the engine. A view makes one when a pointer first comes to it. */
export class PointerInput {
  /** This is where the pointer last was, in the group's coordinates. */
  position: Point = { x: 0, y: 0 };
  readonly #instance: Instance;
  readonly #root: HTMLElement;
  readonly #pointer: Pointer;
  /** These mark three points of the group. Where they are on screen tells every transform and zoom above it. */
  readonly #probes: HTMLElement[];
  #showsCursor = false;
  #buttons = 0;
  #pointerId = 0;
  #lastPress = { time: -Infinity, button: 0, count: 0, x: 0, y: 0 };

  constructor(instance: Instance, root: HTMLElement) {
    this.#instance = instance;
    this.#root = root;
    this.#pointer = new Pointer(instance);
    this.#probes = [placedAt(0, 0), placedAt(PROBE_DISTANCE, 0), placedAt(0, PROBE_DISTANCE)].map(
      (style) => new StyledElement().write(style).element,
    );
    // Containment keeps the far probes from making the page scroll.
    const frame = new StyledElement().write({ ...placedAt(0, 0), contain: 'strict' }).element;
    frame.append(...this.#probes);
    root.prepend(frame);
    for (const type of ROOT_EVENTS) root.addEventListener(type, this, { passive: true });
  }

  handleEvent(event: PointerEvent): void {
    const { type } = event;
    const pointer = this.#pointer;
    const isPressed = this.#buttons !== 0;
    if (type === 'wheel') {
      const { deltaX, deltaY } = event as MouseEvent as WheelEvent;
      this.#moveTo(event);
      if (deltaY) pointer.wheel(false, deltaY);
      if (deltaX) pointer.wheel(true, deltaX);
    } else if (type.endsWith('start')) {
      if (pointer.over.some((part) => part.drag)) event.preventDefault();
    } else if (type === 'contextmenu') {
      // The menu swallows the release.
      this.#press(0, true);
    } else if (isPressed && event.pointerId !== this.#pointerId) {
      // A second finger is left to the page.
    } else if (type === 'pointercancel') {
      this.#press(0, true);
      pointer.leave();
    } else if (type === 'pointerleave') {
      if (!isPressed) pointer.leave();
    } else {
      this.#moveTo(event);
      this.#pointerId = event.pointerId;
      // Further buttons of a mouse come as moves.
      if (type === 'pointerdown') this.#press(event.buttons || 1);
      else if (isPressed && (type === 'pointerup' || event.button >= 0)) this.#press(event.buttons);
      if (type === 'pointerup' && !this.#isOverRoot(event)) pointer.leave();
    }
  }

  /** On the CSS path a part may have no element, so the group's own shows the cursor of the part under the pointer. */
  showCursor(): void {
    this.#showsCursor = true;
    this.#root.style.cursor = this.#pointer.over.find((part) => part.cursor)?.cursor ?? '';
  }

  destroy(): void {
    this.#press(0, true);
    this.#pointer.leave();
  }

  /** From the window, an event's path leaves out what is in closed shadow roots. So this asks by position. */
  #isOverRoot({ clientX, clientY }: PointerEvent): boolean {
    const root = this.#root;
    return (root.getRootNode() as Document).elementsFromPoint?.(clientX, clientY).some((each) => root.contains(each));
  }

  #moveTo({ clientX, clientY, type }: MouseEvent): void {
    const [origin, across, down] = this.#probes.map((probe) => probe.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
      DOMRect,
    ];
    const axes = [across.x - origin.x, across.y - origin.y, down.x - origin.x, down.y - origin.y];
    const toScreen = new DOMMatrix([...axes.map((length) => length / PROBE_DISTANCE), origin.x, origin.y]);
    const zoom = unreportedZoom(this.#root);
    const point = toScreen.inverse().transformPoint({ x: clientX / zoom, y: clientY / zoom });
    // Rounding errors must not take a point on a pixel's edge into the pixel before.
    const [x, y] = [Math.floor(point.x + 0.01), Math.floor(point.y + 0.01)];
    const hasMoved = x !== this.position.x || y !== this.position.y;
    if (isNaN(x + y) || !(hasMoved || (this.#pointer.over.length === 0 && type !== 'pointerup'))) return;
    this.position = { x, y };
    this.#pointer.move(x, y);
    if (this.#showsCursor) this.showCursor();
  }

  /** Presses and releases whichever buttons differ from `buttons`. */
  #press(buttons: number, isCancelled = false): void {
    const changed = buttons ^ this.#buttons;
    this.#buttons = buttons;
    BUTTON_BITS.forEach((bit, index) => {
      if (changed & buttons & bit) this.#pointer.down(index + 1, this.#countClicks(index));
      else if (changed & bit) this.#pointer.up(index + 1, isCancelled);
    });
    const page = this.#root.ownerDocument.defaultView;
    for (const type of PAGE_EVENTS) page?.[buttons ? 'addEventListener' : 'removeEventListener'](type, this, true);
  }

  /** Counts the presses of a double or triple click, because pointer events carry no count. */
  #countClicks(button: number): number {
    const last = this.#lastPress;
    const { x, y } = this.position;
    const time = this.#instance.clock.now;
    const isNear = time - last.time < DOUBLE_CLICK_SECONDS && Math.hypot(x - last.x, y - last.y) < DOUBLE_CLICK_PIXELS;
    const count = isNear && button === last.button ? (last.count % 3) + 1 : 1;
    this.#lastPress = { time, button, count, x, y };
    return count;
  }
}
