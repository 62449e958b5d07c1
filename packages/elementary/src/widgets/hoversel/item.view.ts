import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-hoversel-item',
  shadowRoot: { slotAssignment: 'manual' },
  labelPart: 'elm.text',
} satisfies View;
