import type { Skin } from '../theme/skin.ts';
import { tellBeyond } from '../theme/measures.ts';
import { THUMB } from './view.ts';
import type { Viewport } from './viewport.ts';

/** Pixels for a click on one of the bar's arrows. */
const STEP = 32;

/** Keeps the group's scroll bar, where it has one, in step with the viewport. */
export function drawScrollBar(skin: Skin, viewport: Viewport): void {
  const { top, range, height } = viewport;
  const thumb = skin.part(THUMB, 'dragable');
  skin.state(range > 0, 'elm,action,show,vbar', 'elm,action,hide,vbar');
  tellBeyond(skin, { left: 0, right: 0, up: top, down: range - top });
  if (!thumb || !range) return;
  if (skin.changed('range', `${range} ${height}`)) {
    thumb.dragSize = { width: 1, height: height / (range + height) };
    thumb.dragStep = { x: 0, y: Math.min(1, STEP / range) };
    thumb.dragPage = { x: 0, y: Math.min(1, height / range) };
  }
  if (skin.changed('share', top / range)) thumb.drag = { x: 0, y: top / range };
  if (skin.changed('top', top || undefined)) skin.edje.emit('elm,action,scroll', 'elm');
}

export function followScrollBar(skin: Skin, viewport: Viewport): void {
  for (const emission of ['drag', 'drag,step', 'drag,page']) {
    skin.edje.onSignal(emission, THUMB, () => viewport.scrollToShare(skin.part(THUMB)?.drag?.y ?? 0));
  }
}
