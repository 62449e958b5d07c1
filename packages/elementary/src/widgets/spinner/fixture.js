import './index.ts';

export default {
  tag: 'elm-spinner',
  html: (attributes, text) => `<elm-spinner ${attributes}>${text}</elm-spinner>`,
  role: 'spinbutton',
  namedByText: true,
  showsText: false,
  focusable: true,
  twin: '<input type="number">',
  takesWheel: true,
  change: {
    key: 'ArrowUp',
    pointer(widget) {
      const { right, top, height } = widget.getBoundingClientRect();
      return [right - 12, top + height * 0.4];
    },
  },
  form: { property: 'value', initial: 0, other: 20, attribute: 'value="20"', submits: ['0', '20'] },
};
