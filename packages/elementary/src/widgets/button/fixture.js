import './index.ts';

export default {
  tag: 'elm-button',
  html: (attributes, text) => `<elm-button ${attributes}>${text}</elm-button>`,
  role: 'button',
  namedByText: true,
  focusable: true,
};
