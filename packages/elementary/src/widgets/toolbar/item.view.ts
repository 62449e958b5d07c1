import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-toolbar-item',
  attributes: { selected: false, separator: false, priority: 0 },
  shadowRoot: { slotAssignment: 'manual' },
  labelPart: 'elm.text',
} satisfies View;
