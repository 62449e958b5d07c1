import './index.ts';

export default {
  tag: 'elm-colorselector',
  html: (attributes) => `<elm-colorselector ${attributes}><option value="#ff0000">Red</option></elm-colorselector>`,
  role: 'group',
  showsText: false,
  focusable: true,
  // The palette, three bars and, where the theme has a part for it, the hex code.
  tabStops: (widget) => (widget.edje.part('elm.swallow.field') ? 5 : 4),
  statedValue: (nodes) => nodes.find((node) => node.role === 'textbox').value,
  // A press in its middle moves the saturation of black, which the value does not hold. Its own tests use the pointer.
  change: { key: ' ' },
  form: {
    property: 'value',
    initial: '#000000',
    other: '#336699',
    attribute: 'value="#336699"',
    submits: ['#000000', '#336699'],
  },
};
