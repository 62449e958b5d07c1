import { css } from '@lit/reactive-element';
import { hoverStyles } from '../../popover/hover-styles.ts';
import { inkFor } from '../../view/ink.ts';
import { memberSkin } from '../../theme/members.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { bareInputStyles, typingAttributesOf } from '../../view/bare-input.ts';
import { focusColor } from '../../view/styles.ts';

export interface ComboboxProps {
  value: string;
  placeholder: string;
  readonly: boolean;
  required: boolean;
  open?: boolean;
  /** The id of the row that the arrow keys are on. */
  activeRowId?: string | undefined;
  /** What screen readers are told of the list. */
  news?: string;
}

const CONTENT = 'elm.swallow.content';

// prettier-ignore
const styles = css`
:host{min-width:0;max-width:100%}
#frame{width:14em;min-width:100%;max-width:100%}
#line{display:grid}
#line>*{grid-area:1/1}
#well~#control{position:relative;z-index:1;padding-inline:.3em}
#control{width:0;min-width:100%;min-height:1.5em;text-overflow:ellipsis}
#list{overflow-anchor:none}
.row{cursor:default}
:host(:focus:not(:state(ring))) #frame,:host(:focus) .ring{outline:2px solid ${focusColor}}
@media (forced-colors:active){.row[aria-selected=true]{outline:2px solid Highlight;outline-offset:-2px}}`;

export default fieldView<ComboboxProps>({
  tag: 'elm-combobox',
  attributes: { placeholder: '', readonly: false, required: false },
  initialState: (element) => ({ value: element.getAttribute('value') ?? '' }),
  styles: [bareInputStyles, hoverStyles, styles],
  shadowRoot: { delegatesFocus: true },

  group: (_props, { theme, themeStyle }) => theme.resolve('button', 'base/combobox_vertical', themeStyle),

  draw(skin, { value, placeholder, readonly, required, open, activeRowId }, context) {
    const { element, theme, themeStyle } = context;
    // EFL's theme has the text in an entry's frame, inside the button.
    const stem = 'elm/scroller/entry_single/combobox_vertical';
    const well = memberSkin(skin, 'well', theme.find(`${stem}/${themeStyle}`) ?? theme.find(`${stem}/default`));
    for (const bar of ['vbar', 'hbar']) well?.state(false, `elm,action,show,${bar}`, `elm,action,hide,${bar}`);
    const field = control(context, {
      tag: 'input',
      attributes: {
        ...typingAttributesOf(element),
        // The browser's own suggestions would cover ours.
        autocomplete: element.getAttribute('autocomplete') ?? 'off',
        class: 'bare',
        style: inkFor(skin, CONTENT, context),
        role: 'combobox',
        value,
        placeholder: placeholder || null,
        readonly,
        'aria-required': required && 'true',
        'aria-autocomplete': 'list',
        'aria-expanded': `${!!open}`,
        'aria-controls': open && 'list',
        'aria-activedescendant': activeRowId,
      },
    });
    const behind = well && { id: 'well', tag: 'div', attributes: { class: 'holder' } };
    skin.place(CONTENT, { id: 'line', tag: 'div', children: [behind, ...field] });
  },

  markup: ({ news = '' }) => [
    { id: 'frame', tag: 'div', holdsGroup: true, attributes: { class: 'holder' } },
    { id: 'news', tag: 'span', attributes: { class: 'unseen', 'aria-live': 'polite' }, text: news },
  ],
});
