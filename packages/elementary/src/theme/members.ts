// For the views of widgets that are made of many groups or many areas. Their elements need `withMembers`.
import type { Markup } from '../support/markup.ts';
import { Skin, type GroupAddress } from './skin.ts';

/** The members that have been asked for since `dropUnusedMembers` last saw them. */
const used = new WeakSet<Skin>();

/**
 * The skin of a further group that is drawn inside the markup element with this id, such as a tag or an arrow button. It
 * takes the scale and direction of `outer`, and lasts for as long as each draw asks for it.
 */
export function memberSkin(outer: Skin, id: string, found: GroupAddress | undefined): Skin | undefined {
  const old = outer.members?.get(id);
  const skin = Skin.for(found, old);
  if (!skin) return undefined;
  if (skin !== old) old?.destroy();
  (outer.members ??= new Map()).set(id, skin);
  used.add(skin);
  Object.assign(skin.edje, { scale: outer.edje.scale, mirrored: outer.edje.mirrored });
  return skin;
}

export function dropUnusedMembers({ members }: Skin): void {
  members?.forEach((skin, id) => {
    if (used.delete(skin)) return;
    skin.destroy();
    members.delete(id);
  });
}

/** Lays markup exactly over a part, for as long as the skin lasts. */
export function overlay(skin: Skin, part: string, markup: Markup): void {
  if (skin.need(part)) (skin.overlays ??= new Map()).set(part, markup);
}
