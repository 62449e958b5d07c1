import './index.ts';

export default {
  tag: 'elm-box',
  html: (attributes, text) => `<elm-box ${attributes}><span>${text}</span></elm-box>`,
  showsText: false,
  themed: false,
};
