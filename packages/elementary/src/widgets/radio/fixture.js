import './index.ts';

const radio = {
  tag: 'elm-radio',
  html: (attributes, text) => `<elm-radio ${attributes}>${text}</elm-radio>`,
  role: 'radio',
  twin: '<input type="radio">',
  namedByText: true,
  focusable: true,
  change: { key: ' ', pointer: true },
  form: {
    property: 'checked',
    initial: false,
    other: true,
    attribute: 'checked',
    submits: [null, 'on'],
    required: true,
  },
};

const group = {
  tag: 'elm-radio-group',
  html: (attributes, text) =>
    `<elm-radio-group ${attributes}><elm-radio value="one">${text}</elm-radio></elm-radio-group>`,
  setText: (element, text) => (element.firstChild.textContent = text),
  role: 'radiogroup',
  themed: false,
  focusable: true,
  twin: radio.twin,
  change: radio.change,
  statedValue: (nodes) => (nodes.find(({ role }) => role === 'radio').checked === 'true' ? 'one' : ''),
  form: {
    property: 'value',
    initial: '',
    other: 'one',
    attribute: 'value="one"',
    submits: [null, 'one'],
    required: true,
  },
};

export default [radio, group];
