import './index.ts';

export default {
  tag: 'elm-scroller',
  html: (attributes, text) => `<elm-scroller ${attributes}>${text}</elm-scroller>`,
  role: 'region',
  showsText: false,
};
