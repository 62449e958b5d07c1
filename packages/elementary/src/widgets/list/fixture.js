import './index.ts';

export default {
  tag: 'elm-list',
  html: (attributes, text) =>
    `<elm-list ${attributes}><elm-list-item value="a">${text || 'First'}</elm-list-item><elm-list-item value="b">b</elm-list-item></elm-list>`,
  role: 'listbox',
  focusable: true,
  setText: (widget, text) => (widget.firstChild.textContent = text),
  statedValue: (nodes) => nodes.find((node) => node.role === 'option' && `${node.selected}` === 'true')?.name,
  change: {
    key: ' ',
    pointer(widget) {
      const { x, y } = widget.firstChild.getBoundingClientRect();
      return [x + 15, y + 15];
    },
  },
  form: { property: 'value', initial: '', other: 'b', attribute: 'value="b"', submits: [null, 'b'], required: true },
};
