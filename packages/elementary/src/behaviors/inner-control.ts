import type { Widget } from '../base/widget.ts';
import { FORWARDED_ARIA } from '../view/control.ts';
import { childNodesOf, spokenTextOf } from '../view/source.ts';
import type { Context } from '../view/view.ts';
import type { Constructor } from './mixin.ts';

const NAMING = ['id', 'aria-label', 'aria-labelledby', 'aria-describedby'];

/**
 * A widget whose role is carried by the `control` in its view's markup. This tells the view what the page's `<label>`
 * elements and ARIA references say. For a control that takes the focus, the view's `shadowRoot` sets `delegatesFocus`.
 *
 * @csspart control - The element that has the role and takes the focus.
 */
export declare abstract class InnerControl extends Widget {
  /** Gives the focus to its control. */
  override focus(options?: FocusOptions): void;
  protected get control(): HTMLElement;
}

export function withInnerControl<Base extends Constructor<Widget>>(base: Base): Base & Constructor<InnerControl> {
  abstract class WithInnerControl extends (base as unknown as typeof Widget) {
    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...NAMING, ...FORWARDED_ARIA, 'autofocus'];
    }

    /** Neither ids nor labels reach into a shadow root, so their text is copied, and watched for changes. */
    #textObserver?: MutationObserver;

    override connectedCallback(): void {
      super.connectedCallback();
      // `focus()` and a dialog's `autofocus` may come before the first update.
      if (!this.hasUpdated) this.renderMarkup(this.readContext(true));
      if (document.readyState === 'loading') {
        document.addEventListener('DOMContentLoaded', () => this.requestUpdate(), { once: true });
      }
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#textObserver?.disconnect();
    }

    override focus(options?: FocusOptions): void {
      // A widget that has just been enabled still has a disabled control.
      if (this.isConnected) this.performUpdate();
      super.focus(options);
    }

    override handleEvent(event: Event): void {
      const isFocusEvent = event.type === 'focus' || event.type === 'blur';
      // A link in the label has a focus of its own.
      if (isFocusEvent && event.target !== this) return;
      // A `<label>` may have been added since the last update.
      if (event.type === 'focus') this.requestUpdate();
      super.handleEvent(event);
    }

    protected get control(): HTMLElement {
      return this.elementById('control')!;
    }

    protected override readContext(isEarly?: boolean): Context {
      const context = super.readContext();
      if (isEarly) return context;
      this.#textObserver?.disconnect();
      // Finding labels searches the whole tree, so it is skipped where there can be none.
      const mayHaveLabels = 'labels' in this && !this.hasAttribute('aria-label') && (this.id || this.closest('label'));
      const named = this.#referredTo('aria-labelledby');
      const labels = named.length > 0 || !mayHaveLabels ? named : [...(this.labels as Iterable<Element>)];
      context.outerLabel = this.#textOf(labels);
      context.description = this.#textOf(this.#referredTo('aria-describedby'));
      return context;
    }

    #referredTo(attribute: string): Element[] {
      const ids = this.getAttribute(attribute)?.split(/\s+/) ?? [];
      return ids.flatMap((id) => (this.getRootNode() as Partial<Document>).getElementById?.(id) ?? []);
    }

    #textOf(elements: Element[]): string {
      const texts = elements.map((element) => {
        const observer = this.isConnected && (this.#textObserver ??= new MutationObserver(() => this.requestUpdate()));
        if (observer) observer.observe(element, { childList: true, characterData: true, subtree: true });
        return spokenTextOf(childNodesOf(element), this);
      });
      return texts.join(' ').trim();
    }
  }
  return WithInnerControl as never;
}
