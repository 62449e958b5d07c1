import './index.ts';

const fixture = (name, kind, commitKey) => ({
  name,
  tag: 'elm-entry',
  html: (attributes, text) =>
    `<elm-entry ${kind} ${attributes} placeholder="${text.replaceAll('"', '&quot;')}"></elm-entry>`,
  setText: (element, text) => (element.placeholder = text),
  growsWithText: false,
  role: 'textbox',
  focusable: true,
  change: { key: 'a', commitKey },
  form: { property: 'value', initial: '', other: 'a', attribute: 'value="a"', submits: ['', 'a'], required: true },
});

export default [
  { ...fixture('elm-entry', '', 'Enter'), twin: '<input>' },
  fixture('elm-entry with multiline', 'multiline', 'Tab'),
];
