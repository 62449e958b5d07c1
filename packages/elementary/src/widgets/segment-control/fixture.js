import './index.ts';

export default {
  tag: 'elm-segment-control',
  html: (attributes, text) =>
    `<elm-segment-control ${attributes}><elm-segment-item value="a">${text || 'First'}</elm-segment-item><elm-segment-item value="b">b</elm-segment-item></elm-segment-control>`,
  role: 'radiogroup',
  focusable: true,
  twin: '<input type="radio">',
  setText: (widget, text) => (widget.firstChild.textContent = text),
  statedValue: (nodes) => nodes.find((node) => node.role === 'radio' && `${node.checked}` === 'true')?.name,
  change: {
    key: ' ',
    pointer(widget) {
      const { x, y } = widget.firstChild.getBoundingClientRect();
      return [x + 15, y + 15];
    },
  },
  form: { property: 'value', initial: '', other: 'b', attribute: 'value="b"', submits: [null, 'b'], required: true },
};
