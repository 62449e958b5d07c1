// An item's states are its `<option>` children.
import type { Skin } from '../../theme/skin.ts';
import { childNodesOf, hasAttribute, isElement, textOf, type SourceElement } from '../../view/source.ts';

export interface ItemState {
  index: number;
  value: string;
  label: string;
  icon: string | null;
  isDisabled: boolean;
}

export function statesOf(item: SourceElement): ItemState[] {
  const options = childNodesOf(item).filter(
    (node): node is SourceElement => isElement(node) && node.localName === 'option',
  );
  return options.map((option, index) => {
    const label = option.getAttribute('label') ?? textOf(childNodesOf(option));
    const value = option.getAttribute('value') ?? label;
    return { index, value, label, icon: option.getAttribute('icon'), isDisabled: hasAttribute(option, 'disabled') };
  });
}

/** The one that the item's `state` names, or else the first. */
export function currentStateOf(item: SourceElement): ItemState | undefined {
  const states = statesOf(item);
  return states.find(({ value }) => value === item.getAttribute('state')) ?? states[0];
}

/** The state whose label a group shows in `elm.text`. */
const shownStates = new WeakMap<Skin, ItemState>();

/** Shows a state's label. A group that can, as EFL's own does, first moves to it from the last one. */
export function drawStateLabel(skin: Skin, state: ItemState): void {
  const shown = shownStates.get(skin);
  const moves = shown && shown.index !== state.index && Number(skin.edje.data('transition_animation_on'));
  if (skin.changed('state', state.index) && moves) {
    skin.text('elm.text_new', state.label, true);
    skin.edje.emit(`elm,state,label_set,${state.index > shown.index ? 'forward' : 'backward'}`, 'elm');
  }
  if (moves) return;
  shownStates.set(skin, state);
  skin.label('elm.text', state.label);
}

/** Call this when the group has finished that move. */
export function endStateMove(skin: Skin, state: ItemState | undefined): void {
  shownStates.delete(skin);
  if (state) drawStateLabel(skin, state);
  skin.edje.emit('elm,state,label,reset', 'elm');
}
