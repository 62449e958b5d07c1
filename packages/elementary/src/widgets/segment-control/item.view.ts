import { css } from '@lit/reactive-element';
import { initialStanding, itemGroup, type ChoiceProps, type Standing } from '../../view/choices.ts';
import { control } from '../../view/control.ts';
import { innerRingStyles } from '../../view/inner-ring.ts';
import type { View } from '../../view/view.ts';

// EFL's items ask for no room for their text, so an unseen copy of it does.
// Where equal shares would break a word, an item takes more than its share.
// prettier-ignore
const styles = css`
:host{grid-template-columns:minmax(min-content,1fr)}
#control{grid-area:1/1;cursor:default}
#room{grid-area:1/1;height:0;padding-inline:.5em;overflow:clip;visibility:hidden;font-size:.875em}
#room::before{content:attr(data-text)}`;

/** Themes are told of the left and the right, and not of the start and the end. */
function typeOf({ index, count }: Standing, mirrored: boolean): string {
  if (count < 2) return 'single';
  if (index > 0 && index < count - 1) return 'middle';
  return (index === 0) !== mirrored ? 'left' : 'right';
}

export default {
  tag: 'elm-segment-item',
  initialState: (element) => ({ standing: initialStanding(element, false) }),
  styles: [innerRingStyles, styles],
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',
  slots: { icon: 'elm.swallow.icon' },

  group: ({ standing }, context) => itemGroup(context, standing, 'segment_control', 'item'),

  draw(skin, { standing, isPressed }, { mirrored }) {
    const type = typeOf(standing, mirrored);
    const state = standing.isSelected ? 'selected' : isPressed ? 'pressed' : 'normal';
    if (skin.changed('type', type)) skin.edje.emit(`elm,type,segment,${type}`, 'elm');
    if (skin.changed('state', state)) skin.edje.emit(`elm,state,segment,${state}`, 'elm');
  },

  markup: ({ standing }, context) => [
    ...control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: { role: 'radio', 'aria-checked': `${standing.isSelected}`, tabindex: standing.isTabStop ? 0 : -1 },
    }),
    { id: 'room', tag: 'span', attributes: { 'data-text': context.label } },
  ],
} satisfies View<ChoiceProps & { isPressed?: boolean }>;
