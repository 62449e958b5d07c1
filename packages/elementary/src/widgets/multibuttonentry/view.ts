import { css } from '@lit/reactive-element';
import type { Markup } from '../../support/markup.ts';
import { translate } from '../../support/words.ts';
import { inkFor } from '../../view/ink.ts';
import { lengthIn } from '../../theme/measures.ts';
import { memberSkin } from '../../theme/members.ts';
import type { Skin } from '../../theme/skin.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { bareInputStyles, typingAttributesOf } from '../../view/bare-input.ts';
import { hasAttribute } from '../../view/source.ts';
import { focusColor } from '../../view/styles.ts';
import type { Context } from '../../view/view.ts';

export interface MultibuttonentryProps {
  values: readonly string[];
  placeholder: string;
  readonly: boolean;
  /** The place of the tag that has the focus. */
  focusedTag?: number | undefined;
  /** What screen readers are told of the last change. */
  news?: string;
}

// The field comes first in the tree, so that it is what takes the host's focus, and is drawn last.
// prettier-ignore
const styles = css`
:host{min-width:0;max-width:100%}
#frame{width:20em;min-width:100%;max-width:100%;cursor:text}
#box{display:flex;flex-wrap:wrap;align-content:start;contain:inline-size;contain-intrinsic-inline-size:200px}
#tags{display:contents}
#prefix,.tag{max-width:100%;flex:0 1 auto;overflow-wrap:anywhere}
#prefix{order:-1}
#control{order:1;flex:1 1 3em;width:3em;min-height:1.75em;padding-inline:.45em}
.tag{position:relative;display:flex;cursor:default}
.tag>.holder{overflow:clip}
.remove{all:unset;position:absolute;inset-block:0;inset-inline-end:0;width:1.7em;border-radius:.375em;cursor:pointer}
.remove:hover{background:#80808033}
.tag:has(:focus-visible){outline:2px solid ${focusColor};border-radius:.375em}
:host(:focus:not(:state(ring))),:host(:focus) .ring{outline:2px solid ${focusColor}}`;

/** The tags in a text that has commas between them, with none empty and none twice. */
export const splitTags = (text: string): string[] => uniqueTags(text.split(','));

export const uniqueTags = (texts: readonly string[]): string[] => [
  ...new Set(texts.map((text) => text.trim()).filter(Boolean)),
];

function drawTag(skin: Skin, index: number, props: MultibuttonentryProps, context: Context): Markup {
  const { element, theme, themeStyle, disabled } = context;
  const value = props.values[index]!;
  const face = memberSkin(skin, `face:${index}`, theme.resolve('multibuttonentry', 'btn', themeStyle, true));
  face?.text('elm.btn.text', value);
  face?.state(props.focusedTag === index, 'elm,state,focused', 'elm,state,default');
  face?.state(disabled || props.readonly, 'elm,state,disabled', 'elm,state,enabled');
  const name = translate(element, 'Remove {item}', { item: value });
  const remover = { class: 'remove', tabindex: -1, 'aria-label': name, disabled: disabled || props.readonly };
  return {
    id: `tag:${index}`,
    tag: 'div',
    attributes: { class: 'tag', role: 'listitem', part: 'tag' },
    children: [
      { id: `face:${index}`, tag: 'div', attributes: { class: 'holder' } },
      { id: `remove:${index}`, tag: 'button', attributes: remover },
    ],
  };
}

export default fieldView<MultibuttonentryProps>({
  tag: 'elm-multibuttonentry',
  attributes: { placeholder: '', readonly: false },
  initialState: (element) => ({ values: splitTags(element.getAttribute('values') ?? '') }),
  styles: [bareInputStyles, styles],
  shadowRoot: { delegatesFocus: true },

  group: (_props, { theme, themeStyle }) => theme.resolve('multibuttonentry', 'base', themeStyle),

  draw(skin, props, context) {
    const { values, placeholder, readonly } = props;
    const { element, label, theme, themeStyle } = context;
    const part = skin.part('box.swallow') ? 'box.swallow' : 'elm.swallow.box';
    if (label)
      memberSkin(skin, 'prefix', theme.resolve('multibuttonentry', 'label', themeStyle, true))?.label(
        'elm.text',
        label,
        true,
      );
    const field = control(context, {
      tag: 'input',
      name: label,
      attributes: {
        ...typingAttributesOf(element),
        class: 'bare',
        style: inkFor(skin, part, context),
        placeholder: values.length === 0 && placeholder,
        readonly,
        'aria-required': hasAttribute(element, 'required') && 'true',
        'aria-description': values.join(', ') || null,
      },
    });
    const tags = values.map((_value, index) => drawTag(skin, index, props, context));
    skin.place(part, {
      id: 'box',
      tag: 'div',
      attributes: { style: `gap:${lengthIn(skin, 'vertical_pad', 0)}px ${lengthIn(skin, 'horizontal_pad', 0)}px` },
      children: [
        ...field,
        label && { id: 'prefix', tag: 'div', attributes: { class: 'holder' } },
        tags.length > 0 && { id: 'tags', tag: 'div', attributes: { role: 'list' }, children: tags },
      ],
    });
  },

  markup: ({ news = '' }) => [
    { id: 'frame', tag: 'div', holdsGroup: true, attributes: { class: 'holder' } },
    { id: 'news', tag: 'span', attributes: { class: 'unseen', 'aria-live': 'polite' }, text: news },
  ],
});
