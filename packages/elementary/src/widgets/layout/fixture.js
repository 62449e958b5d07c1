import './index.ts';

export default {
  tag: 'elm-layout',
  html: (attributes, text) =>
    `<elm-layout theme-style="titlebar" ${attributes}>${text}<span slot="elm.swallow.content">Its content</span></elm-layout>`,
  setText: (layout, text) => (layout.firstChild.data = text),
};
