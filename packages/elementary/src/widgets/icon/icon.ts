import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { warnOnce } from '../../support/warn.ts';
import type { Context } from '../../view/view.ts';
import view, { type IconProps } from './view.ts';

/**
 * A standard icon of the theme, or an image. The system's icon themes are not searched.
 *
 * @example
 * <elm-icon name="mail-inbox" size="24" alt="Inbox"></elm-icon>
 *
 * @tag elm-icon
 * @attr {string} name - The icon's name, such as "go-down". Where the theme lacks "toolbar/home", "home" is tried.
 * @attr {string} src - The URL of an image, which is shown in place of a standard icon.
 * @attr {number} size - Its natural width and height, before the scale. The default is the group's or the image's own.
 * @attr {string} alt - What a screen reader says. With none, and no `aria-label`, the icon is decoration.
 * @attr {string} aria-label - Names it, in place of `alt`.
 * @attr {string} aria-labelledby - The ids of the elements that name it.
 * @csspart image - The image of `src`.
 * @fires {Event} load - The image of `src` has loaded.
 * @fires {Event} error - The image of `src` cannot be loaded.
 */
export class ElmIcon extends withInnerControl(Widget) {
  static override view = view;

  declare name: string;
  declare src: string;
  declare size: number;
  declare alt: string;

  protected override get props(): IconProps {
    const { name, src, size, alt } = this;
    const image = this.#image;
    const isSettled = src && image?.complete && image.getAttribute('src') === src;
    const imageSize = isSettled ? { width: image.naturalWidth, height: image.naturalHeight } : undefined;
    return { name, src, size, alt, imageSize, inheritedScale: this.inherit((scope) => scope.scale) ?? 0 };
  }

  protected override renderMarkup(context: Context): void {
    super.renderMarkup(context);
    const image = this.#image;
    if (!image || image.onload) return;
    image.onload = image.onerror = (event): void => {
      const { type } = event as Event;
      if (type === 'error') warnOnce('bad-icon', `The icon "${this.src}" cannot be loaded.`);
      this.requestUpdate();
      this.performUpdate();
      this.dispatchEvent(new Event(type));
    };
  }

  get #image(): HTMLImageElement | undefined {
    return this.elementById('image') as HTMLImageElement | undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-icon': ElmIcon;
  }
}
