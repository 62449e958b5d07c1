import './index.ts';

export default {
  tag: 'elm-notify',
  html: (attributes, text) => `<elm-notify closable position="bottom-right" ${attributes}>${text}</elm-notify>`,
  popup: { role: 'status', trigger: 'popovertarget="popup"', yieldsEscape: true },
};
