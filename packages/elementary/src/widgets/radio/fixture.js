import './index.ts';

export default {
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
