import { checkableControl, checkableView, type CheckableProps } from '../../view/checkable.ts';
import { hasAttribute, type SourceElement } from '../../view/source.ts';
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

/** Whether the `value` attribute of the `<elm-radio-group>` around a radio names it. */
export function isDefaultOfGroup(radio: SourceElement): boolean {
  let group = radio.parentElement;
  while (group && group.localName !== 'elm-radio-group') group = group.parentElement;
  return group?.getAttribute('value') === (radio.getAttribute('value') ?? 'on');
}

export default {
  ...checkableView,
  tag: 'elm-radio',
  initialState: (element) => ({ checked: hasAttribute(element, 'checked') || isDefaultOfGroup(element) }),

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
