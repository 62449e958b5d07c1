import './index.ts';

export default {
  tag: 'elm-panes',
  html: (attributes, text) =>
    `<elm-panes ${attributes}><div slot="start">${text}</div><div slot="end">End</div></elm-panes>`,
  role: 'separator',
  showsText: false,
  change: { key: 'ArrowRight' },
};
