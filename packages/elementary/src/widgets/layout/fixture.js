import './index.ts';

export default {
  tag: 'elm-layout',
  html: (attributes, text) => `<elm-layout theme-style="titlebar" ${attributes}>${text}</elm-layout>`,
};
