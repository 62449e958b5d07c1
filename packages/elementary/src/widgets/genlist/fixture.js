import './index.ts';

const fixture = (role, own) => ({
  name: `elm-genlist, ${role}`,
  tag: 'elm-genlist',
  html: (attributes, text) => `<elm-genlist ${own} data-text="${text}" ${attributes}></elm-genlist>`,
  setUp: (list) =>
    (list.items = [{ text: list.dataset.text, expanded: true, children: own ? ['z'] : [] }, ...'abcdefghij']),
  role,
  focusable: true,
  growsWithText: false,
  scrolls: true,
  change: { key: 'ArrowDown', pointer: true },
});

export default [fixture('listbox', ''), fixture('tree', 'tree')];
