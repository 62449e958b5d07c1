import './index.ts';

export default {
  tag: 'elm-progressbar',
  html: (attributes, text) => `<elm-progressbar value="0.4" ${attributes}>${text}</elm-progressbar>`,
  role: 'progressbar',
  namedByText: true,
  growsWithText: false,
};
