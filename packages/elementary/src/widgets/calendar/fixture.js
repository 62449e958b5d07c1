import './index.ts';

export default {
  tag: 'elm-calendar',
  html: (attributes) => `<elm-calendar lang="en-GB" ${attributes}></elm-calendar>`,
  role: 'group',
  showsText: false,
  focusable: true,
  tabStops: () => 3,
  statedValue(nodes) {
    const name = nodes.find((node) => node.role === 'gridcell' && node.selected)?.name;
    return name && new Date(`${name} UTC`).toISOString().slice(0, 10);
  },
  change: { key: 'Enter', pointer: true },
  form: {
    property: 'value',
    initial: '',
    other: '2026-03-14',
    attribute: 'value="2026-03-14"',
    submits: ['', '2026-03-14'],
    required: true,
  },
};
