import './index.ts';

export default {
  tag: 'elm-panes',
  html: (attributes, text) =>
    `<elm-panes ${attributes}><div slot="start">${text}</div><div slot="end">End</div></elm-panes>`,
  role: 'separator',
  showsText: false,
  focusable: true,
  // As in a disabled <fieldset>, clicks on its content are still the page's.
  disables: false,
  change: { key: 'ArrowRight' },
};
