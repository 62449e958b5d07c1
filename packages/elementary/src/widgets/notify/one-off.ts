import { oneOf, seconds } from '../../support/checks.ts';
import { focusedElement, lineage } from '../../support/flat-tree.ts';
import type { ElmNotify } from './notify.ts';
import { POSITIONS, type NotifyPosition } from './view.ts';

export interface NotifyOptions {
  /** The seconds after which it closes, or 0 for never. The default is 5. */
  timeout?: number;
  /** The default is "top". */
  position?: NotifyPosition;
  /** Whether it has a button that closes it. The default is that it has. */
  closable?: boolean;
  /** Has it interrupt a screen reader. */
  alert?: boolean;
  /** The style that is looked up in the theme. */
  themeStyle?: string;
}

/** A modal dialog makes all that is outside it inert, and so unheard. The message moves out when the dialog closes. */
function attach(element: ElmNotify, signal: AbortSignal): void {
  const modal = lineage(focusedElement() ?? document.body).find((each) => each.matches(':modal'));
  (modal ?? document.body).append(element);
  modal?.addEventListener('close', () => attach(element, signal), { once: true, signal });
}

/**
 * Shows `text` in an `<elm-notify>` of its own, which leaves the page when it has closed.
 *
 * @example
 * notify('Message sent', { position: 'bottom', timeout: 3 });
 */
export function notify(text: string, options: NotifyOptions = {}): ElmNotify {
  const { timeout = 5, position = 'top', closable = true, alert = false, themeStyle, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`notify() has no option "${unknown}".`);
  const element = Object.assign(document.createElement('elm-notify'), {
    timeout: seconds('timeout', timeout),
    position: oneOf('position', position, POSITIONS),
    textContent: text,
    closable,
    alert,
    themeStyle,
  });
  const attached = new AbortController();
  attach(element, attached.signal);
  element.addEventListener('elm-close', async () => {
    attached.abort();
    while (element.isShown && !element.open) await new Promise(requestAnimationFrame);
    if (!element.open) element.remove();
  });
  // A screen reader speaks only a change to a live region that it knows, so the message comes a frame after the region.
  element.show();
  const layer = element.shadowRoot!.getElementById('layer')!;
  layer.ariaHidden = 'true';
  requestAnimationFrame(() => setTimeout(() => (layer.ariaHidden = null)));
  return element;
}
