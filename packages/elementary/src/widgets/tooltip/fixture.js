import './index.ts';

export default {
  tag: 'elm-tooltip',
  html: (attributes, text) => `<elm-tooltip for="trigger" ${attributes}>${text}</elm-tooltip>`,
  popup: { role: 'tooltip', trigger: '', key: null },
};
