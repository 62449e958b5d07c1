import { edjeSettings, type Size } from '@elementary-dom/edje/toolkit';
import { css } from '@lit/reactive-element';
import { Skin, type GroupAddress } from '../../theme/skin.ts';
import type { Theme } from '../../theme/theme.ts';
import { readAttribute } from '../../view/attributes.ts';
import { control } from '../../view/control.ts';
import type { SourceElement } from '../../view/source.ts';
import type { Context, View } from '../../view/view.ts';

export interface IconProps {
  name: string;
  src: string;
  size: number;
  alt: string;
  /** The size of the image of `src`, once that has loaded or failed. */
  imageSize?: Size | undefined;
  /** Its own scale, or that of the nearest widget around it that has one; 0 for none. */
  inheritedScale: number;
}

/** For a group that declares no `min`. */
const DEFAULT_SIZE = 16;

export const hasIcon = (theme: Theme, name: string, style = 'default'): boolean =>
  !!(theme.find(`elm/icon/${name}/${style}`) ?? theme.find(`elm/icon/${name}/default`));

function group({ name: path, src }: IconProps, { theme, themeStyle }: Context): GroupAddress | undefined {
  if (!path || src) return undefined;
  let name = path;
  while (name.includes('/') && !hasIcon(theme, name, themeStyle)) name = name.slice(name.indexOf('/') + 1);
  return theme.resolve('icon', name, themeStyle);
}

const declaredSizes = new WeakMap<GroupAddress, Size>();

/** The markup needs a group's `min` before the widget has opened that group. */
function declaredSizeOf(address: GroupAddress): Size | undefined {
  if (!declaredSizes.has(address)) {
    const skin = Skin.for(address);
    if (skin) declaredSizes.set(address, skin.edje.declaredMin);
    skin?.destroy();
  }
  return declaredSizes.get(address);
}

/** Gives the icon a natural size, which the page's CSS can still stretch. An image that is loading brings its own. */
function sizeStyle(props: IconProps, context: Context): string | undefined {
  const size = Math.max(0, props.size);
  const address = !size && group(props, context);
  const own = address ? declaredSizeOf(address) : props.imageSize;
  if (props.src && !size && !own) return undefined;
  const scale = Math.max(0, props.inheritedScale) || edjeSettings.scale;
  const length = (natural = 0): number => Math.round((size || natural || DEFAULT_SIZE) * scale);
  return `contain:size;contain-intrinsic-size:${length(own?.width)}px ${length(own?.height)}px`;
}

function scaleAround(element: SourceElement | null): number {
  if (!element) return 0;
  return (
    (element.localName.startsWith('elm-') && Number(readAttribute(element, 'scale', 0))) ||
    scaleAround(element.parentElement)
  );
}

// prettier-ignore
const styles = css`
:host{vertical-align:middle}
#control{display:grid;grid-template:100%/100%}
img{width:100%;height:100%;object-fit:contain}
@media (forced-colors:active){:host{color:CanvasText}}`;

export default {
  tag: 'elm-icon',
  attributes: { name: '', src: '', size: 0, alt: '' },
  initialState: (element) => ({ inheritedScale: scaleAround(element) }),
  styles,
  slots: {},
  group,

  markup(props, context) {
    const { alt, src } = props;
    const isNamed = alt || context.outerLabel || context.element.getAttribute('aria-label');
    return control(
      { ...context, disabled: false },
      {
        tag: 'span',
        holdsGroup: true,
        name: alt,
        attributes: { ...(isNamed ? { role: 'img' } : { 'aria-hidden': 'true' }), style: sizeStyle(props, context) },
        children: [src && { id: 'image', tag: 'img', attributes: { part: 'image', alt: '', src } }],
      },
    );
  },
} satisfies View<IconProps>;
