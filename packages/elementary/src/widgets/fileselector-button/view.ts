import { css } from '@lit/reactive-element';
import { languageOf, translate } from '../../support/words.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { slotNamesOf } from '../../view/source.ts';
import { hasLabelChildren, type Context } from '../../view/view.ts';

export interface FileselectorButtonProps {
  accept: string;
  multiple: boolean;
  /** The names of the chosen files. */
  fileNames?: string[];
}

/** The host's further attributes that mean on it what they mean on `<input type="file">`. */
export const PICKER_ATTRIBUTES = ['capture', 'webkitdirectory'];

// prettier-ignore
const styles = css`
:host{max-width:100%}
#row{display:flex;flex:auto;gap:.625em}
:host(:state(dropping)) #control{outline:2px dashed;outline-offset:2px}
#status{align-self:center;flex:0 9999 auto;min-width:min(4em,30%);font-size:.875em;overflow-wrap:anywhere}`;

function statusOf(names: string[], { element }: Context): string {
  if (names.length < 2) return names[0] ?? '';
  return translate(element, '{count} files', { count: names.length.toLocaleString(languageOf(element)) });
}

export default fieldView<FileselectorButtonProps>({
  tag: 'elm-fileselector-button',
  attributes: { accept: '', multiple: false },
  styles,
  shadowRoot: { delegatesFocus: true },
  slots: { icon: 'elm.swallow.content' },

  /** Few themes have a group for it, and it is then a button like any other. */
  group: (_props, { theme, themeStyle }) =>
    theme.find(`elm/button/base/fileselector_button/${themeStyle}`) ?? theme.resolve('button', 'base', themeStyle),

  draw(skin, { multiple }, context) {
    const { element, label } = context;
    const hasOwn = hasLabelChildren({}, context);
    const standIn = slotNamesOf(element).includes('icon') ? '' : multiple ? 'Choose files' : 'Choose a file';
    skin.label('elm.text', hasOwn ? label : translate(element, standIn), hasOwn);
  },

  markup({ accept, multiple, fileNames = [] }, context) {
    const { element, disabled } = context;
    const status = statusOf(fileNames, context);
    const further = Object.fromEntries(PICKER_ATTRIBUTES.map((name) => [name, element.getAttribute(name)]));
    const description = [context.description, status].filter(Boolean).join(' ');
    const button = control(
      { ...context, description },
      { tag: 'button', holdsGroup: true, attributes: { tabindex: 0 } },
    );
    const note = {
      id: 'status',
      tag: 'span',
      attributes: { part: 'status', title: fileNames.join('\n') },
      text: status,
    };
    return [
      { id: 'row', tag: 'div', children: [...button, status && note] },
      {
        id: 'picker',
        tag: 'input',
        attributes: { type: 'file', hidden: true, accept: accept || null, multiple, disabled, ...further },
      },
    ];
  },
});
