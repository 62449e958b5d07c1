import './index.ts';

export default {
  tag: 'elm-separator',
  html: (attributes) => `<elm-separator ${attributes}></elm-separator>`,
  role: 'separator',
  showsText: false,
};
