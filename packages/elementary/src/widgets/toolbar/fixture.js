import './index.ts';

export default {
  tag: 'elm-toolbar',
  html: (attributes, text) =>
    `<elm-toolbar ${attributes}><elm-toolbar-item icon="home">${text}</elm-toolbar-item></elm-toolbar>`,
  role: 'toolbar',
  focusable: true,
  setText: (toolbar, text) => (toolbar.firstChild.textContent = text),
  change: { key: ' ', pointer: true },
};
