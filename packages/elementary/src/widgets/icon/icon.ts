import { edjeSettings } from '@elementary-dom/edje/toolkit';
import type { PropertyValues } from '@lit/reactive-element';
import { canDraw } from '../../base/internals.ts';
import { Widget } from '../../base/widget.ts';
import { warnOnce } from '../../support/warn.ts';
import type { Theme, ThemeGroup } from '../../theme/theme.ts';
import view from './view.ts';

/** For a group that declares no `min`. */
const DEFAULT_SIZE = 16;

const sizeSheets = new Map<string, CSSStyleSheet>();

/** Gives the host a natural size, which CSS can still stretch. Icons of one size share a sheet. */
function sizeSheet(width: number, height: number): CSSStyleSheet {
  const rule = `:host{contain:size;contain-intrinsic-size:${width}px ${height}px}`;
  let sheet = sizeSheets.get(rule);
  if (!sheet) {
    // An animated size would otherwise fill the cache.
    if (sizeSheets.size > 99) sizeSheets.clear();
    sizeSheets.set(rule, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(rule);
  }
  return sheet;
}

export const hasIcon = (theme: Theme, name: string, style = 'default'): boolean =>
  !!(theme.find(`elm/icon/${name}/${style}`) ?? theme.find(`elm/icon/${name}/default`));

/**
 * A standard icon of the theme, drawn by `elm/icon/NAME/STYLE`, or an image.
 *
 * @tag elm-icon
 * @attr {string} name - The icon's name, such as "go-down". Where the theme lacks "toolbar/home", "home" is tried.
 * @attr {string} src - The URL of an image, which is shown in place of a standard icon.
 * @attr {number} size - Its natural width and height, before the scale. The default is the group's or the image's own.
 * @attr {string} alt - What a screen reader says. With none, and no `aria-label`, the icon is decoration.
 * @csspart image - The image of `src`.
 * @fires {Event} load - The image of `src` has loaded.
 * @fires {Event} error - The image of `src` cannot be loaded.
 */
export class ElmIcon extends Widget {
  static override view = view;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
  }

  declare name: string;
  declare src: string;
  declare size: number;
  declare alt: string;

  #image?: HTMLImageElement;
  #sheet?: CSSStyleSheet;

  protected override findGroup(): ThemeGroup | undefined {
    const { theme, themeStyle } = this;
    let { name } = this;
    if (!name || this.src) return undefined;
    while (name.includes('/') && !hasIcon(theme, name, themeStyle)) name = name.slice(name.indexOf('/') + 1);
    return theme.resolve('icon', name, themeStyle);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#showImage();
    const isNamed = this.alt || this.matches('[aria-label], [aria-labelledby]');
    Object.assign(this.internals, { role: isNamed ? 'img' : null, ariaHidden: isNamed ? null : 'true' });
    this.internals.ariaLabel = this.alt || null;
    if (!canDraw()) return;

    const scale = Math.max(0, this.inherit((scope) => scope.scale) ?? 0) || edjeSettings.scale;
    const image = this.#image;
    const own = image ? { width: image.naturalWidth, height: image.naturalHeight } : this.skin?.edje.declaredMin;
    const length = (natural = 0): number => Math.round((Math.max(0, this.size) || natural || DEFAULT_SIZE) * scale);
    const old = this.#sheet;
    this.#sheet = sizeSheet(length(own?.width), length(own?.height));
    const root = this.renderRoot as ShadowRoot;
    if (old !== this.#sheet)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets.filter((each) => each !== old), this.#sheet];
  }

  #showImage(): void {
    const { src } = this;
    if (!src) {
      this.#image?.remove();
      this.#image = undefined;
      return;
    }
    const image = (this.#image ??= this.renderRoot.appendChild(Object.assign(new Image(), { alt: '', part: 'image' })));
    if (image.getAttribute('src') === src) return;
    image.onload = image.onerror = (event): void => {
      const { type } = event as Event;
      if (type === 'error') warnOnce('bad-icon', `The icon "${src}" cannot be loaded.`);
      this.requestUpdate();
      this.performUpdate();
      this.dispatchEvent(new Event(type));
    };
    image.src = src;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-icon': ElmIcon;
  }
}
