// What opens a popover from elsewhere on the page. Each root has one listener, so a trigger may be added at any time.
import { invoke, isOpen } from '../support/commands.ts';
import { afterListeners } from '../support/default-action.ts';
import { elementById } from '../support/dom.ts';
import { warnOnce } from '../support/warn.ts';
import { labelTextOf, spokenTextOf } from '../view/source.ts';

type Invoker = HTMLButtonElement & { commandForElement?: Element | null };

/** The widgets that HTML's buttons can command. The browser does that only for its own dialogs and popovers. */
const commandable = new WeakSet<Element>();

function handleClick(event: Event): void {
  const root = event.currentTarget;
  const button = event.composedPath().find((at) => (at as Element).matches?.('button, input[type=button]')) as Invoker;
  if (button?.getRootNode() !== root || (button.form && button.type !== 'button')) return;
  const commanded = button.commandForElement ?? elementById(button, button.getAttribute('commandfor'));
  const target = (commanded ??
    button.popoverTargetElement ??
    elementById(button, button.getAttribute('popovertarget'))) as HTMLElement;
  const action = /^(show|hide)$/i.exec(button.getAttribute('popovertargetaction') ?? '')?.[0] ?? 'toggle';
  const command = commanded ? (button.getAttribute('command') ?? '') : `${action}-popover`;
  // A browser that has commands sends the page's own, such as "--archive", to any element.
  if (!commandable.has(target) || (command.startsWith('--') && 'command' in button)) return;
  afterListeners(event, () => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    invoke(target, { command, source: button, wasOpen: isOpen(target), isAnnounced: true });
  });
}

/** Has the `popovertarget` and `commandfor` of HTML's buttons work on a widget that is on the page. */
export function acceptCommands(widget: Element): void {
  commandable.add(widget);
  widget.getRootNode().addEventListener('click', handleClick, true);
}

/** The first button that names a widget as its target. */
export function invokerOf(widget: Element): Element | undefined {
  if (!widget.id) return undefined;
  const buttons = (widget.getRootNode() as Document).querySelectorAll('[popovertarget], [commandfor]');
  const targetOf = (button: Element): unknown =>
    button.getAttribute('commandfor') ?? button.getAttribute('popovertarget');
  return [...buttons].find((button) => targetOf(button) === widget.id && !widget.contains(button));
}

export interface Follower extends HTMLElement {
  /** Hears an event at or inside the element that its `for` names. */
  handleTargetEvent(event: Event, target: Element): void;
}

/** Passes some types of event to widgets, from the elements that their `for` attributes name. */
export class TargetEvents {
  readonly #types: string[];
  readonly #followers = new Set<Follower>();

  constructor(...types: string[]) {
    this.#types = types;
  }

  add(follower: Follower): void {
    this.#followers.add(follower);
    for (const type of this.#types) follower.getRootNode().addEventListener(type, this, true);
    // The target may come later in the markup, or from the same script.
    setTimeout(() => {
      const id = follower.getAttribute('for');
      if (!id || !follower.isConnected || document.readyState === 'loading' || elementById(follower, id)) return;
      warnOnce('bad-attribute', `<${follower.localName} for="${id}"> names no element.`);
    });
  }

  delete(follower: Follower): void {
    this.#followers.delete(follower);
  }

  handleEvent(event: Event): void {
    const root = event.currentTarget;
    const path = event.composedPath().filter((at) => at instanceof Element && at.getRootNode() === root) as Element[];
    // The innermost target hears it first.
    for (const target of path) {
      const id = target.getAttribute('id');
      if (!id) continue;
      for (const follower of this.#followers) {
        if (follower.getAttribute('for') === id && follower.getRootNode() === root)
          follower.handleTargetEvent(event, target);
      }
    }
  }
}

/** The name of a button, which names what it opens too. */
export const nameOf = (button: Element | undefined): string | undefined =>
  button && (button.ariaLabel || labelTextOf(button, spokenTextOf) || button.getAttribute('title') || undefined);
