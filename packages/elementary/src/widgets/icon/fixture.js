import './index.ts';

export default {
  tag: 'elm-icon',
  html: (attributes, text) => `<elm-icon name="home" alt="${text}" ${attributes}></elm-icon>`,
  role: 'image',
  namedByText: true,
  showsText: false,
};
