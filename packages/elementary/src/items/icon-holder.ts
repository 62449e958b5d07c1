import type { Skin } from '../theme/skin.ts';
import { create } from '../support/dom.ts';

/** A widget's icon: its children in the slot `icon`, or else a standard icon by name. */
export class IconHolder {
  readonly #host: Element;
  #slot?: HTMLSlotElement;
  #standard?: HTMLElementTagNameMap['elm-icon'];

  constructor(host: Element) {
    this.#host = host;
  }

  /** With a `size`, the icon has exactly that. Returns whether there is an icon. */
  draw(skin: Skin, part: string, name: string, size?: number): boolean {
    const slotted = [...this.#host.children].find(({ slot }) => slot === 'icon' || slot === part);
    let icon: HTMLElement | undefined;
    if (slotted) icon = Object.assign((this.#slot ??= create('slot')), { name: slotted.slot });
    else if (name) icon = Object.assign((this.#standard ??= create('elm-icon')), { name });

    const isResized = skin.changed('icon size', size);
    if (skin.changed(part, icon) || (icon && isResized)) {
      const fixed = size === undefined ? undefined : { width: size, height: size };
      if (icon) skin.need(part, 'SWALLOW')?.swallow(icon, { min: fixed, max: fixed });
      else skin.part(part, 'SWALLOW')?.unswallow();
    }
    skin.shows('icon', icon);
    if (part.endsWith('content')) skin.shows('content', icon);
    return !!icon;
  }

  /** A theme may draw a standard icon differently while its item is selected. */
  showSelected(isSelected: boolean): void {
    this.#standard?.emit(isSelected ? 'elm,state,selected' : 'elm,state,unselected');
  }
}
