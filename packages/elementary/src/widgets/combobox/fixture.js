import './index.ts';

export default {
  tag: 'elm-combobox',
  html: (attributes) => `<elm-combobox ${attributes}><option>one</option><option>two</option></elm-combobox>`,
  role: 'combobox',
  showsText: false,
  focusable: true,
  twin: '<input>',
  popup: { role: 'listbox', key: 'ArrowDown' },
  change: { key: 'o', commitKey: 'Tab' },
  form: {
    property: 'value',
    initial: '',
    other: 'two',
    attribute: 'value="two"',
    submits: ['', 'two'],
    required: true,
  },
};
