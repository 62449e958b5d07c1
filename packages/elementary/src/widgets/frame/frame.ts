import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { withPageContent } from '../../behaviors/page-content.ts';
import { awaitSignal } from '../../theme/await-signal.ts';
import type { Skin } from '../../theme/skin.ts';
import view from './view.ts';

/**
 * A group of content under a heading. With `collapsible` it opens and shuts as `<details>` does: by a click on its
 * heading, by Enter or Space, and when the browser's search finds a text in it.
 *
 * Translatable: "Details", which names the button of a frame with no heading.
 *
 * @example
 * <elm-frame heading="Notifications" collapsible>
 *   <p>We write once a week, and never at night.</p>
 * </elm-frame>
 *
 * @tag elm-frame
 * @attr {string} heading - The text above the content, which also names the group.
 * @attr {boolean} collapsible - Lets the user open and shut it.
 * @attr {boolean} collapsed - Hides the content. Its fields are still submitted.
 * @slot - The content.
 * @slot icon - An icon, in a style that has room for one.
 * @csspart content - The box that the content flows in.
 * @csspart toggle - The button over the heading of a collapsible frame.
 * @fires {ToggleEvent} toggle - It has opened or shut, by the user or by script.
 */
export class ElmFrame extends withPageContent(withMembers(withInnerControl(Widget))) {
  static override view = view;

  declare heading: string;
  declare collapsible: boolean;
  declare collapsed: boolean;

  #state?: string;
  #endFolding?: () => void;

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      // A click by the pointer reaches the group as well, which decides whether it counts.
      if (event.detail === 0 && event.composedPath()[0] === this.elementById('toggle')) this.#toggle();
    });
  }

  /** @internal */
  get isFolding(): boolean {
    return !!this.#endFolding;
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    if (this.collapsible) this.elementById('toggle')?.focus(options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('beforematch', () => (this.collapsed = false));
    return root;
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    this.#endFolding?.();
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.#toggle();
  }

  protected override updated(): void {
    const [oldState, newState] = [this.#state, this.collapsed ? 'closed' : 'open'];
    this.#state = newState;
    if (oldState && oldState !== newState) this.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
  }

  #toggle(): void {
    const { skin } = this;
    if (!skin || !this.collapsible || this.isDisabled || this.isFolding) return;
    this.collapsed = !this.collapsed;
    skin.changed('collapsed', this.collapsed || undefined);
    this.#endFolding = awaitSignal(skin, 'elm,anim,done', () => {
      this.#endFolding = undefined;
      this.requestUpdate();
    });
    skin.edje.emit('elm,action,toggle', 'elm');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-frame': ElmFrame;
  }
}
