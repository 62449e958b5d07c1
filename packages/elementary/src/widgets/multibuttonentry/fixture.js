import './index.ts';

export default {
  tag: 'elm-multibuttonentry',
  html: (attributes, text) => `<elm-multibuttonentry ${attributes}>${text}</elm-multibuttonentry>`,
  role: 'textbox',
  namedByText: true,
  growsWithText: false,
  focusable: true,
  twin: '<input>',
  statedValue: (nodes) => nodes.find((node) => node.name?.startsWith('Remove '))?.name.slice('Remove '.length),
  change: { key: 'a', commitKey: 'Tab' },
  form: {
    property: 'values',
    initial: [],
    other: ['b'],
    attribute: 'values="b"',
    submits: [null, 'b'],
    required: true,
  },
};
