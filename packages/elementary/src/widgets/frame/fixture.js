import './index.ts';

export default {
  tag: 'elm-frame',
  html: (attributes, text) => `<elm-frame heading="${text}" ${attributes}>Content</elm-frame>`,
  role: 'group',
  growsWithText: false,
};
