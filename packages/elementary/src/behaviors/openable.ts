import type { PropertyValues } from '@lit/reactive-element';
import type { Widget } from '../base/widget.ts';
import { acceptCommands } from '../popover/triggers.ts';
import type { Constructor } from './mixin.ts';

/**
 * A widget that opens over the page. Its view declares the attribute `open`.
 *
 * @attr {boolean} open - Whether it is open. It follows what the user does.
 * @fires {Event} elm-open - It has opened.
 * @fires {Event} elm-close - It has begun to close.
 */
export declare abstract class Openable extends Widget {
  open: boolean;
  /** Opens it. `source` gets the focus back afterwards, and is the anchor of a widget that has one. */
  show(source?: Element): void;
  /** Closes it, with its theme's motion. */
  close(): void;
  /** The element that has asked it to open, until it closes. */
  protected source?: Element;
  /** Called after each update that has opened or closed it. */
  protected toggled(isOpen: boolean): void;
}

export function withOpenable<Base extends Constructor<Widget>>(base: Base): Base & Constructor<Openable> {
  abstract class WithOpenable extends (base as unknown as typeof Widget) {
    declare open: boolean;
    protected source?: Element;
    #wasOpen = false;

    constructor() {
      super();
      this.addEventListener('command', (event) => {
        if (!this.open) this.source = (event as Event & { source?: Element }).source;
      });
    }

    show(source?: Element): void {
      if (source !== undefined && !(source instanceof Element))
        throw new TypeError('show() takes an element, or nothing.');
      if (!this.open) this.source = source ?? this.source;
      this.#setOpen(true);
    }

    close(): void {
      this.#setOpen(false);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      acceptCommands(this);
    }

    protected toggled(isOpen: boolean): void {
      this.dispatchEvent(new Event(isOpen ? 'elm-open' : 'elm-close'));
    }

    protected override updated(changed: PropertyValues): void {
      super.updated(changed);
      const { open, source } = this;
      if (open === this.#wasOpen) return;
      this.#wasOpen = open;
      // The browser states this for its own popovers alone.
      const command = source?.getAttribute('command') ?? 'popover';
      if (source instanceof HTMLButtonElement && command.endsWith('popover')) source.ariaExpanded = `${open}`;
      if (!open) this.source = undefined;
      this.toggled(open);
    }

    #setOpen(open: boolean): void {
      this.open = open;
      if (this.isConnected) this.performUpdate();
    }
  }
  return WithOpenable as never;
}
