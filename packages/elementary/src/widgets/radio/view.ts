import { checkableControl, checkableView, type CheckableProps } from '../../view/checkable.ts';
import type { View } from '../../view/view.ts';

/** Where a radio stands among those of its name. */
export interface RadioPlace {
  position: number;
  count: number;
  isTabStop: boolean;
}

export interface RadioProps extends CheckableProps {
  place?: RadioPlace;
}

export default {
  ...checkableView,
  tag: 'elm-radio',

  group: (_props, { theme, themeStyle }) => theme.resolve('radio', 'base', themeStyle),

  draw(skin, { checked }) {
    skin.state(checked, 'elm,state,radio,on', 'elm,state,radio,off');
  },

  markup: ({ checked, place }, context) =>
    checkableControl(context, {
      role: 'radio',
      tabindex: place?.isTabStop === false ? -1 : 0,
      'aria-checked': `${checked}`,
      'aria-posinset': place?.position,
      'aria-setsize': place?.count,
    }),
} satisfies View<RadioProps>;
