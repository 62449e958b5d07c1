import { css } from '@lit/reactive-element';
import { initialStanding, itemGroup, type ChoiceProps } from '../../view/choices.ts';
import { control } from '../../view/control.ts';
import { innerRingStyles } from '../../view/inner-ring.ts';
import type { View } from '../../view/view.ts';

// prettier-ignore
const styles = css`
:host{display:flex}
#control{cursor:default;-webkit-user-select:none;user-select:none}
#control:focus-visible{border-radius:min(var(--edje-radius,.375em),1em)}`;

function placeOf(index: number, count: number): string {
  if (count < 2) return 'single';
  return index === 0 ? 'first' : index === count - 1 ? 'last' : 'middle';
}

export default {
  tag: 'elm-list-item',
  initialState: (element) => ({ standing: initialStanding(element, true) }),
  styles: [innerRingStyles, styles],
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',
  slots: { icon: 'elm.swallow.icon', end: 'elm.swallow.end' },

  group: ({ standing }, context) =>
    itemGroup(context, standing, 'list', standing.index % 2 ? 'item_odd' : 'item') ??
    itemGroup(context, standing, 'list', 'item'),

  draw(skin, { standing }, { disabled }) {
    const place = placeOf(standing.index, standing.count);
    if (skin.changed('place', place)) skin.edje.emit(`elm,state,list,${place}`, 'elm');
    if (!skin.changed('look', `${standing.isSelected} ${disabled}`)) return;
    // EFL's rows use the same parts for being selected and being disabled, so the one that must show goes last.
    skin.edje.emit(standing.isSelected ? 'elm,state,selected' : 'elm,state,unselected', 'elm');
    if (disabled) skin.edje.emit('elm,state,disabled', 'elm');
  },

  markup: ({ standing }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: { role: 'option', 'aria-selected': `${standing.isSelected}`, tabindex: standing.isTabStop ? 0 : -1 },
    }),
} satisfies View<ChoiceProps>;
