import { cssColor, cssFont, instanceOf, liveColor, solved } from '@elementary-dom/edje/toolkit';
import type { Skin } from '../../theme/skin.ts';

const ENTRY = 'elm.swallow.entry';

/** A field for typing a number; nothing where the group has no room for one. */
export function createField(skin: Skin, value: string): HTMLInputElement | undefined {
  if (!skin.need(ENTRY, 'SWALLOW')) return undefined;
  const field = Object.assign(document.createElement('input'), { value, inputMode: 'decimal', part: 'field' });
  // The spinner's own events report the value, once it has one.
  field.oninput = (event) => event.stopPropagation();
  return field;
}

/** Gives the field the font and colour of the text that it replaces. */
function imitate({ edje, file }: Skin, { style }: HTMLInputElement): void {
  const part = instanceOf(edje).findPart('elm.text');
  const text = part && solved(part);
  style.font = text?.line ? cssFont(text.line.font, text.line.size, file) : '';
  style.color = text?.line ? (liveColor(part!.instance, text) ?? cssColor(text.color)) : '';
}

/**
 * Shows the field in place of the value, or with none the value again. `textSkin` is the one that draws the value. Both
 * kinds of group hear their own signals.
 */
export function drawField(skin: Skin, textSkin: Skin, field: HTMLInputElement | undefined): void {
  if (!skin.changed(ENTRY, field)) return;
  const part = skin.part(ENTRY, 'SWALLOW');
  if (field) {
    imitate(textSkin, field);
    part?.swallow(field, { min: { width: 0, height: 0 } });
  } else part?.unswallow();
  // A field that is still fading in cannot take the focus.
  skin.edje.instantly(() => {
    skin.state(field, 'elm,state,active', 'elm,state,inactive');
    skin.state(field, 'elm,state,entry,active', 'elm,state,entry,inactive');
    skin.state(field, 'elm,state,button,inactive', 'elm,state,button,active');
  });
}
