import type { Skin } from '../../theme/skin.ts';

/** An item's states are its `<option>` children. */
export const statesOf = (item: Element): HTMLOptionElement[] =>
  [...item.children].filter((child) => child instanceof HTMLOptionElement);

/** The one that the item's `state` names, or else the first. */
export function currentStateOf(item: Element): HTMLOptionElement | undefined {
  const states = statesOf(item);
  return states.find(({ value }) => value === item.getAttribute('state')) ?? states[0];
}

/** Has a group that can, as EFL's own does, fade from the last state's label to the present one's. */
export function playStateChange(skin: Skin, item: Element): void {
  const state = currentStateOf(item);
  const isFirst = skin.changed('has a state', true);
  if (!state || !skin.changed('state', state) || isFirst) return;
  const { edje } = skin;
  if (!Number(edje.data('transition_animation_on'))) return;
  const direction = statesOf(item).indexOf(state) === 0 ? 'backward' : 'forward';
  skin.text('elm.text_new', state.label, true);
  edje.emit(`elm,state,label_set,${direction}`, 'elm');
}
