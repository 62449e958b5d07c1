import './index.ts';

export default {
  tag: 'elm-gengrid',
  html: (attributes, text) => `<elm-gengrid data-text="${text}" ${attributes}></elm-gengrid>`,
  setUp: (grid) => (grid.items = [grid.dataset.text, ...'abcdefghijk']),
  role: 'listbox',
  focusable: true,
  growsWithText: false,
  scrolls: true,
  change: { key: 'ArrowRight', pointer: true },
};
