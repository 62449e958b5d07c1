import { hoverStyles } from '../../items/hover.ts';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-hoversel',
  attributes: { autoUpdate: false, horizontal: false, required: false },
  styles: [hoverStyles],
  shadowRoot: { slotAssignment: 'manual' },
} satisfies View;
