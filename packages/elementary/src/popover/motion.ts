import type { Skin } from '../theme/skin.ts';

/** Has an `elm/notify` group and its backdrop come in or go out. Returns whether the group will say when it has gone. */
export function playNotify(skin: Skin, isOpen: boolean): boolean {
  // Being mounted shows a group, so only one that is on its way out needs telling.
  const isAgain = !skin.changed('has played', true);
  for (const each of [skin, skin.members?.get('backdrop')]) {
    if (!isOpen) each?.edje.emit('elm,state,hide', 'elm');
    else if (isAgain) each?.edje.emit('show', '');
  }
  return skin.edje.data('hide_finished_signal') === 'on';
}
