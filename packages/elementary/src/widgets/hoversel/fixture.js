import './index.ts';

const items = ['one', 'two'].map((name) => `<elm-hoversel-item>${name}</elm-hoversel-item>`).join('');

export default {
  tag: 'elm-hoversel',
  html: (attributes, text) => `<elm-hoversel auto-update ${attributes}>${text}${items}</elm-hoversel>`,
  role: 'combobox',
  namedByText: true,
  focusable: true,
  setText: (hoversel, text) => (hoversel.label = text),
  popup: { role: 'listbox', takesFocus: true },
  change: { key: 'ArrowDown', commitKey: 'Enter' },
  form: {
    property: 'value',
    initial: '',
    other: 'two',
    attribute: 'value="two"',
    submits: [null, 'two'],
    required: true,
  },
};
