import { css } from '@lit/reactive-element';
import type { Markup, MarkupList } from '../support/markup.ts';
import type { Skin } from '../theme/skin.ts';
import { control } from '../view/control.ts';
import { focusColor } from '../view/styles.ts';
import type { Context } from '../view/view.ts';

export interface ListProps {
  multiple: boolean;
  required: boolean;
}

export const CONTENT = 'elm.swallow.content';
export const THUMB = 'elm.dragable.vbar';

/** The element that scrolls. The browser's own bar gives way to the theme's. */
export const scrollerMarkup = (skin: Skin): Markup => ({
  id: 'scroller',
  tag: 'div',
  attributes: { role: 'group', class: skin.part(THUMB, 'dragable') ? 'scroller bare' : 'scroller' },
  children: [{ id: 'canvas', tag: 'div' }],
});

export const listControl = (role: string, { multiple, required }: ListProps, context: Context): MarkupList =>
  control(context, {
    tag: 'div',
    holdsGroup: true,
    attributes: { role, tabindex: 0, 'aria-multiselectable': `${multiple}`, 'aria-required': required && 'true' },
  });

// A row's text takes the pointer, because test tools refuse to click on text that does not.
// prettier-ignore
const styles = css`
:host{vertical-align:middle}
#control{display:grid;grid-template:100%/100%;min-height:0;contain:size;contain-intrinsic-size:240px 200px}
.scroller{contain:size;overflow:hidden auto;overflow-anchor:none;scrollbar-width:thin;outline:0;user-select:none;-webkit-user-select:none}
.bare{scrollbar-width:none}
#canvas{position:relative;overflow:clip}
.row{position:absolute;inset-inline:0}
.fitted{display:flex}
.row [part*='elm.text']{pointer-events:auto!important;unicode-bidi:plaintext}
#control:focus-visible .active::after{content:'';position:absolute;inset:0;border:2px solid ${focusColor};border-radius:min(var(--edje-radius,6px),1em);pointer-events:none}
@media (forced-colors:active){.row[aria-selected=true]{outline:3px double Highlight;outline-offset:-3px}}`;

/** What the views of a genlist and a gengrid share. Items are given by script, so a server draws the empty frame. */
export const listView = {
  attributes: { multiple: false, required: false, selectMode: 'default' },
  styles,
  shadowRoot: { delegatesFocus: true },

  draw(skin: Skin): void {
    skin.place(CONTENT, scrollerMarkup(skin));
    if (!skin.changed('has hidden its bars', true)) return;
    for (const bar of ['vbar', 'hbar']) skin.state(false, `elm,action,show,${bar}`, `elm,action,hide,${bar}`);
  },
};
