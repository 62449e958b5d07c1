import './index.ts';

export default [
  { tag: 'elm-label', html: (attributes, text) => `<elm-label ${attributes}>${text}</elm-label>` },
  {
    name: 'elm-label with wrap',
    tag: 'elm-label',
    html: (attributes, text) => `<elm-label wrap ${attributes}>${text}</elm-label>`,
  },
];
