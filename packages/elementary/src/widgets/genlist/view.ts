import type { View } from '../../view/view.ts';
import { genlistStyles } from './styles.ts';

export default {
  tag: 'elm-genlist',
  attributes: { selectMode: 'default' },
  styles: [genlistStyles],
  shadowRoot: { slotAssignment: 'manual' },

  group: (_props, { theme, themeStyle }) => theme.resolve('genlist', 'base', themeStyle),
} satisfies View;
