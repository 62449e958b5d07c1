import './index.ts';

export default {
  tag: 'elm-menu',
  html: (attributes, text) =>
    `<elm-menu ${attributes}><elm-menu-item>${text}</elm-menu-item><elm-menu-item separator></elm-menu-item><elm-menu-item checked disabled>Two</elm-menu-item><elm-menu-item>More<elm-menu-item>Three</elm-menu-item></elm-menu-item></elm-menu>`,
  popup: { role: 'menu', trigger: 'popovertarget="popup"', takesFocus: true },
};
