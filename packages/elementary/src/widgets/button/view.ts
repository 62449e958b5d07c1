import { css } from '@lit/reactive-element';
import { control } from '../../view/control.ts';
import { slotNamesOf } from '../../view/source.ts';
import { loneGroupStyles } from '../../view/styles.ts';
import type { View } from '../../view/view.ts';

export interface ButtonProps {
  href: string;
  loading: boolean;
  /** Whether the popover that it opens is open, where it has one. */
  isExpanded?: boolean;
}

const ICON = 'elm.swallow.content';

/** The host's attributes that mean on it what they mean on `<a>`. */
export const LINK_ATTRIBUTES = ['target', 'rel', 'download', 'hreflang', 'referrerpolicy'];

// prettier-ignore
const spinnerStyles = css`
#spinner{display:block;box-sizing:border-box;width:1em;height:1em;margin:auto;border:.125em solid;border-top-color:#0000;border-radius:50%;animation:turn .8s linear infinite}
@keyframes turn{to{rotate:1turn}}
@media (prefers-reduced-motion){#spinner{animation:none}}`;

export default {
  tag: 'elm-button',
  attributes: { href: '', loading: false },
  styles: [loneGroupStyles, spinnerStyles],
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',
  slots: { icon: ICON },

  group: (_props, { theme, themeStyle }) => theme.resolve('button', 'base', themeStyle),

  /** The spinner takes the icon's place, so it shows under any theme. */
  draw(skin, { loading }, { element }) {
    const hasEnded = skin.changed('loading', loading || undefined) && !loading;
    const hasIcon = hasEnded && slotNamesOf(element).some((name) => name === 'icon' || name === ICON);
    if (!skin.part(ICON, 'SWALLOW') || !(loading || (hasEnded && !hasIcon))) return;
    skin.place(ICON, loading ? { id: 'spinner', tag: 'span', attributes: { part: 'spinner' } } : undefined);
    for (const name of ['content', 'icon']) skin.shows(name, loading);
  },

  markup({ href, loading, isExpanded }, context) {
    const { element, disabled, label } = context;
    const link = href && {
      href: !disabled && href,
      role: disabled && 'link',
      ...Object.fromEntries(LINK_ATTRIBUTES.map((name) => [name, element.getAttribute(name)])),
    };
    return control(context, {
      tag: link ? 'a' : 'button',
      holdsGroup: true,
      name: (!label && element.getAttribute('title')) || undefined,
      attributes: {
        tabindex: 0,
        'aria-expanded': isExpanded?.toString(),
        ...(loading && { 'aria-busy': 'true', 'aria-disabled': 'true' }),
        ...link,
      },
    });
  },
} satisfies View<ButtonProps>;
