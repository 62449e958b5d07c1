// What the views of a check and a radio share.
import type { Markup, MarkupList } from '../support/markup.ts';
import { control } from './control.ts';
import { hasAttribute, labelTextOf, spokenTextOf, type SourceElement } from './source.ts';
import { loneGroupStyles } from './styles.ts';
import type { Context } from './view.ts';

export interface CheckableProps {
  checked: boolean;
  required: boolean;
}

export const checkableView = {
  attributes: { value: 'on', required: false },
  initialState: (element: SourceElement) => ({ checked: hasAttribute(element, 'checked') }),
  styles: loneGroupStyles,
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',
  slots: { icon: 'elm.swallow.content' },
};

/** A `<button>` has the keys of an `<input>`, and no state or `input` event of its own that would double the widget's. */
export const checkableControl = (context: Context, attributes: Markup['attributes']): MarkupList =>
  control(context, {
    tag: 'button',
    name: labelTextOf(context.element, spokenTextOf),
    attributes: { tabindex: 0, ...attributes },
  });
