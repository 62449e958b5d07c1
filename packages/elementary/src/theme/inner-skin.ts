import type { GroupAddress, Skin } from './skin.ts';

/** Gives an embedded skin an element in its part. Returns that element, or nothing where the skin has one already. */
export function giveElement(outer: Skin, part: string, skin: Skin): HTMLElement | undefined {
  if (!skin.changed('has element', true)) return undefined;
  const element = document.createElement('div');
  // A part of one fixed size centres its content, and a group with no minimum size would have none to be pressed in.
  element.style.placeSelf = 'stretch';
  // One that holds none of the widget's content only draws what its control says already.
  if (!skin.placed && !skin.inner) element.ariaHidden = 'true';
  outer.swallow(part, element);
  return element;
}

/** As `outer.embed`, for a skin that the widget mounts itself. `prepare` is called for each new one, with its element. */
export function innerSkin(
  outer: Skin,
  part: string,
  found: GroupAddress | undefined,
  prepare: (skin: Skin, element: HTMLElement) => void,
): Skin | undefined {
  const skin = outer.embed(part, found);
  const element = skin && giveElement(outer, part, skin);
  if (element) prepare(skin, element);
  return skin;
}
