import type { PropertyValues } from '@lit/reactive-element';
import type { Widget } from '../base/widget.ts';
import type { Skin } from '../theme/skin.ts';
import type { Constructor } from './mixin.ts';

/**
 * A widget whose host has the role and takes the focus. Prefer `withInnerControl`: test tools cannot see this role, and
 * the `tabindex` that this writes is a mismatch to a framework that hydrates the page.
 */
export declare abstract class HostControl extends Widget {
  /** The host's `tabindex`, or `undefined` while it cannot take the focus. */
  protected get tabStop(): number | undefined;
  /** Gives the host its accessible name, which a `<label>`, `aria-label` and `aria-labelledby` override. */
  protected nameAs(name: string): void;
}

export function withHostControl<Base extends Constructor<Widget>>(
  base: Base,
  role?: string,
): Base & Constructor<HostControl> {
  abstract class WithHostControl extends (base as unknown as typeof Widget) {
    /** The `tabindex` that was last written here. Any other is the page's, and is left alone. */
    #tabIndex: string | null = null;

    constructor() {
      super();
      if (role) this.internals.role = role;
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.#updateTabStop();
    }

    /** The browser itself keeps the focus from a disabled form control. */
    protected get tabStop(): number | undefined {
      return this.isDisabled && !this.matches(':disabled') ? undefined : 0;
    }

    protected nameAs(name: string): void {
      // Finding labels searches the whole tree, so it is skipped where there can be none.
      const hasLabels =
        name && (this.id || this.closest('label')) && (this as Partial<HTMLInputElement>).labels?.length;
      this.internals.ariaLabel = (!hasLabels && name) || null;
    }

    protected override update(changed: PropertyValues): void {
      this.#updateTabStop();
      super.update(changed);
    }

    protected override draw(skin: Skin): void {
      super.draw(skin);
      if (!role) return;
      if (this.view.labelPart) this.nameAs(this.label);
      this.internals.ariaDisabled = this.isDisabled ? 'true' : null;
    }

    #updateTabStop(): void {
      const current = this.getAttribute('tabindex');
      if (current !== null && current !== this.#tabIndex) return;
      const wanted = (this.#tabIndex = this.tabStop?.toString() ?? null);
      if (wanted === null) this.removeAttribute('tabindex');
      else if (wanted !== current) this.setAttribute('tabindex', wanted);
    }
  }
  return WithHostControl as never;
}
