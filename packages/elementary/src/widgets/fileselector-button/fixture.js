import './index.ts';

export default {
  tag: 'elm-fileselector-button',
  html: (attributes, text) => `<elm-fileselector-button ${attributes}>${text}</elm-fileselector-button>`,
  role: 'button',
  namedByText: true,
  focusable: true,
  // The system's picker would stay open over the tests that follow.
  setUp: (widget) => widget.addEventListener('click', (event) => event.preventDefault()),
};
