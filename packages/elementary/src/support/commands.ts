// What `commandfor` and `popovertarget` do. The browser does this only for its own buttons and its own targets.
import { warnOnce } from './warn.ts';

type Target = HTMLElement & Partial<Pick<HTMLDialogElement, 'open' | 'showModal' | 'close' | 'requestClose'>>;

/** The DOM's types lack the option that tells a popover where it was opened from. */
type ShowPopover = (options: { source: HTMLElement }) => void;

const COMMANDS = ['show-modal', 'close', 'request-close', 'show-popover', 'hide-popover', 'toggle-popover'];

/** Our widgets go by their `open` property, also where a page has given them a `popover` attribute out of habit. */
const isPopover = (target: Target): boolean =>
  !!target.popover && !(target.localName.startsWith('elm-') && 'open' in target);

/** Whether a popover, a dialog or a widget with an `open` property is open. */
export const isOpen = (target: Target): boolean =>
  isPopover(target) ? target.matches(':popover-open') : !!target.open;

/** A widget that is no popover itself takes the popover commands through its `open` property. */
function setOpen(target: Target, open: boolean, source: HTMLElement): void {
  if (open === isOpen(target)) return;
  if (isPopover(target)) {
    if (open) (target.showPopover as ShowPopover)({ source });
    else target.hidePopover();
  } else if (target.localName.includes('-') && 'open' in target) target.open = open;
  else warnOnce('bad-attribute', `A button cannot open <${target.localName}>, which is no popover.`);
}

export interface Invocation {
  command: string;
  source: HTMLElement & { value: string };
  /** Whether the target was open when the press began. A press outside a popover has closed it by the time of its click. */
  wasOpen: boolean;
  /** Whether the target hears a `command` event first, which it can cancel. */
  isAnnounced: boolean;
}

export function invoke(target: Target, { command: written, source, wasOpen, isAnnounced }: Invocation): void {
  const command = written.startsWith('--') ? written : written.toLowerCase();
  if (!command.startsWith('--') && !COMMANDS.includes(command)) {
    return warnOnce(
      'bad-attribute',
      `command="${written}" is none of ${COMMANDS.join(', ')}, and does not start with "--".`,
    );
  }
  const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
  if (isAnnounced && !target.dispatchEvent(event)) return;
  const value = source.getAttribute('value') ?? undefined;
  if (command === 'toggle-popover') setOpen(target, !wasOpen, source);
  else if (command === 'show-popover' || command === 'hide-popover')
    setOpen(target, command === 'show-popover', source);
  else if (command === 'show-modal' && !target.open) target.showModal?.();
  else if (command === 'close') target.close?.(value);
  else if (command === 'request-close') (target.requestClose ?? target.close)?.call(target, value);
}
