import { Skin, type GroupAddress } from './skin.ts';

/**
 * The skin of a further group in one of `outer`'s SWALLOW parts, opened anew when `found` has changed. It takes the
 * scale and direction of `outer`. `prepare` is called for each new one, with the element that it is drawn in.
 */
export function innerSkin(
  outer: Skin,
  part: string,
  found: GroupAddress | undefined,
  prepare: (skin: Skin, element: HTMLElement) => void,
): Skin | undefined {
  const old = outer.inner?.get(part);
  const skin = Skin.for(found, old) ?? old;
  if (skin && skin !== old) {
    const element = document.createElement('div');
    old?.destroy();
    (outer.inner ??= new Map()).set(part, skin);
    element.ariaHidden = 'true';
    outer.swallow(part, element);
    prepare(skin, element);
  }
  if (skin) Object.assign(skin.edje, { scale: outer.edje.scale, mirrored: outer.edje.mirrored });
  return skin;
}
