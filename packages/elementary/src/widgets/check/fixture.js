import './index.ts';

const fixture = (style, role) => ({
  name: `elm-check, ${style}`,
  tag: 'elm-check',
  html: (attributes, text) => `<elm-check theme-style="${style}" ${attributes}>${text}</elm-check>`,
  role,
  twin: '<input type="checkbox">',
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
});

export default [fixture('default', 'checkbox'), fixture('toggle', 'switch')];
