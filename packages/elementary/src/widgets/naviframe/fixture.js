import './index.ts';

export default [
  {
    tag: 'elm-naviframe',
    html: (attributes, text) =>
      `<elm-naviframe ${attributes}><elm-naviframe-item>${text}</elm-naviframe-item></elm-naviframe>`,
    showsText: false,
    themed: false,
  },
  {
    tag: 'elm-naviframe-item',
    html: (attributes, text) => `<elm-naviframe-item heading="${text}" ${attributes}>Content</elm-naviframe-item>`,
    role: 'region',
    growsWithText: false,
  },
];
