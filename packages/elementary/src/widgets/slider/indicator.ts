import type { GroupAddress, Skin } from '../../theme/skin.ts';
import { DRAGABLES } from './track.ts';

/**
 * Shows a text at each thumb, or with none hides them. A group has text parts for that, or a SWALLOW for a popup group.
 * Nothing is opened or written until the indicator first shows.
 */
export function drawIndicator(
  skin: Skin,
  texts: string[] | undefined,
  findPopup: () => GroupAddress | undefined,
): void {
  const isNews = skin.changed('indicator', texts && true);
  if (!texts && !isNews) return;
  const hasPopup = skin.part('elm.track.slider');
  if (isNews && !hasPopup) skin.edje.emit(texts ? 'elm,state,indicator,show' : 'elm,state,indicator,hide', 'elm');

  DRAGABLES.forEach((dragable, thumb) => {
    const text = texts?.[thumb];
    const holder = thumb ? 'elm.track2.slider' : 'elm.track.slider';
    const popup = skin.part(holder, 'SWALLOW') && skin.embed(holder, findPopup());
    if (popup?.changed('is open', true)) popup.edje.emit('elm,state,val,show', 'elm');
    popup?.state(text, 'popup,show', 'popup,hide');
    popup?.state(text, 'elm,popup,show', 'elm,popup,hide');
    if (!text) return;
    popup?.text('elm.indicator', text);
    skin.text(thumb ? 'elm.indicator2' : 'elm.indicator', text, true);
    skin.text(`${dragable}:elm.indicator`, text, true);
  });
}
