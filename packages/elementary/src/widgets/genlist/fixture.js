import './index.ts';

export default {
  tag: 'elm-genlist',
  html: (attributes, text) => `<elm-genlist data-text="${text}" ${attributes}></elm-genlist>`,
  setUp: (list) => (list.items = [list.dataset.text, ...'abcdefghij']),
  role: 'listbox',
  focusable: true,
  growsWithText: false,
  scrolls: true,
  change: { key: 'ArrowDown', pointer: true },
};
