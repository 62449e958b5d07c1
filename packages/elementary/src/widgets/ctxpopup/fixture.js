import './index.ts';

export default {
  tag: 'elm-ctxpopup',
  html: (attributes, text) => `<elm-ctxpopup ${attributes}>${text} <button>OK</button></elm-ctxpopup>`,
  popup: { role: 'dialog', trigger: 'popovertarget="popup"', takesFocus: true },
};
