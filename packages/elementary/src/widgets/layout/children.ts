// Which part each child of a layout goes to. The element and a server both go by this.
import type { Skin } from '../../theme/skin.ts';
import { childNodesOf, isElement, slotOf, textOf, type SourceElement, type SourceNode } from '../../view/source.ts';

export const SLOTS = { default: 'elm.swallow.content', icon: 'elm.swallow.icon', end: 'elm.swallow.end' };

export interface PartText {
  text: string;
  isMarkup?: boolean;
}

export const textPartOf = (slot: string, partOf: (slot: string) => string): string =>
  !slot || slot === 'default' ? 'elm.text' : partOf(slot);

/** Gives the elements and the text for each part. `partOf` names the part that a slot name stands for. */
export function sortChildren<Child extends SourceElement>(
  layout: SourceElement,
  skin: Skin,
  partOf: (slot: string) => string,
): { content: Map<string, Child[]>; texts: Map<string, PartText> } {
  const content = new Map<string, Child[]>();
  const written = new Map<string, SourceNode[]>();
  const add = <Item>(lists: Map<string, Item[]>, name: string, item: Item): unknown =>
    lists.get(name)?.push(item) ?? lists.set(name, [item]);
  const hasRoomForContent = skin.part(partOf('')) || !skin.part('elm.text');
  for (const node of childNodesOf(layout)) {
    const slot = slotOf(node);
    const isContent = isElement(node) && (slot ? !skin.part(partOf(slot), 'TEXT') : hasRoomForContent);
    if (isContent) add(content, partOf(slot), node as Child);
    else add(written, textPartOf(slot, partOf), node);
  }
  const texts = [...written].map(([name, nodes]) => [name, { text: textOf(nodes) }] as const);
  return { content, texts: new Map(texts.filter(([, { text }]) => text)) };
}

/** The name of a slot that some content has in common with another child. Slots that go by name would show both. */
export function sharedSlotOf(layout: SourceElement, content: Map<string, SourceElement[]>): string | undefined {
  const counts = new Map<string, number>();
  for (const node of childNodesOf(layout)) {
    if (isElement(node) || textOf([node])) counts.set(slotOf(node), (counts.get(slotOf(node)) ?? 0) + 1);
  }
  return [...content.values()]
    .flat()
    .map(slotOf)
    .find((slot) => counts.get(slot)! > 1);
}

/** Gives the text parts those of `texts` that differ from `shown`, and tells the group which have text. */
export function drawTexts(skin: Skin, texts: Map<string, PartText>, shown = new Map<string, PartText>()): void {
  for (const name of new Set([...shown.keys(), ...texts.keys()])) {
    const { text, isMarkup } = texts.get(name) ?? {};
    if (text === shown.get(name)?.text && isMarkup === shown.get(name)?.isMarkup) continue;
    const part = skin.need(name, 'TEXT');
    if (part) part[isMarkup ? 'text' : 'plainText'] = text;
    if (name.startsWith('elm.text.')) skin.shows(name.slice('elm.text.'.length), text);
  }
  const named = [...texts].filter(([name]) => /^elm\.text($|\.)/.test(name));
  const hasText = named.some(([, { text }]) => text);
  if (named.length > 0 || shown.size > 0) skin.shows('text', hasText);
}

/** Tells the group whether one of Elementary's usual SWALLOW parts is filled. */
export function announceContent(skin: Skin, part: string, isFilled: unknown): void {
  const kind = /^elm\.swallow\.(content|icon|end|background)$/.exec(part)?.[1];
  if (kind) skin.shows(kind, isFilled);
}
