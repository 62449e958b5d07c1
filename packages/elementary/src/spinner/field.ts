import type { Skin } from '../base/skin.ts';

const ENTRY = 'elm.swallow.entry';

/** Shows the field in place of the value, or with none the value again. Both kinds of group hear their own signals. */
export function drawField(skin: Skin, field: HTMLInputElement | undefined): void {
  if (!skin.changed(ENTRY, field)) return;
  const part = skin.part(ENTRY, 'SWALLOW');
  if (field) part?.swallow(field, { min: { width: 0, height: 0 } });
  else part?.unswallow();
  // A field that is still fading in cannot take the focus.
  skin.edje.instantly(() => {
    skin.state(field, 'elm,state,active', 'elm,state,inactive');
    skin.state(field, 'elm,state,entry,active', 'elm,state,entry,inactive');
    skin.state(field, 'elm,state,button,inactive', 'elm,state,button,active');
  });
}

/** A field for typing a number, in the font and colour of the text that it replaces. Nothing where the group has no room. */
export function createField(skin: Skin, root: ParentNode, text: string): HTMLInputElement | undefined {
  if (!skin.need(ENTRY, 'SWALLOW')) return undefined;
  const field = Object.assign(document.createElement('input'), { value: text, inputMode: 'decimal', part: 'field' });
  const shown = root.querySelector('[part~="elm.text"]');
  if (shown) {
    const { fontFamily, fontSize, fontWeight, color } = getComputedStyle(shown);
    Object.assign(field.style, { fontFamily, fontSize, fontWeight, color });
  }
  // The spinner's own events report the value, once it has one.
  field.oninput = (event) => event.stopPropagation();
  return field;
}
