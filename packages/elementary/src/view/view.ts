import type { EdjeFile } from '@elementary-dom/edje/toolkit';
import type { CSSResultGroup } from '@lit/reactive-element';
import type { MarkupList } from '../support/markup.ts';
import type { GroupAddress, Skin } from '../theme/skin.ts';
import type { Theme } from '../theme/theme.ts';
import { attributeNameOf, readAttribute, type AttributeValue } from './attributes.ts';
import { hasAttribute, isElement, labelNodesOf, slotNamesOf, type SourceElement } from './source.ts';

/** What every widget is drawn from, besides its own props. */
export interface Context {
  /** The widget's own markup. */
  element: SourceElement;
  theme: Theme;
  themeStyle: string;
  /** By its own attribute, a fieldset's, or that of a widget around it. */
  disabled: boolean;
  mirrored: boolean;
  /** The text of its label. */
  label: string;
  /** The text of the elements that its `aria-labelledby` names, or else of its `<label>` elements. */
  outerLabel?: string;
  /** The text of the elements that its `aria-describedby` names. */
  description?: string;
  /** On a server, the file that a layout's `file` attribute names. */
  file?: EdjeFile | undefined;
}

/**
 * All that decides how a widget looks, as functions of plain data. A view touches no DOM, so the browser and a server
 * run the same one. In the browser the props are the element itself, and on a server they come from `readProps`.
 */
export interface View<Props = never> {
  tag: string;
  /** The properties that are stored in attributes, with their defaults, which also give their types. */
  attributes?: Record<string, AttributeValue>;
  /** The props that are not stored in attributes, as they are before any script has run. */
  initialState?(element: SourceElement, props: Props): object;
  /** What its shadow root adopts after `widgetStyles`. */
  styles?: CSSResultGroup;
  shadowRoot?: Omit<ShadowRootInit, 'mode'>;
  /** The text part that shows the children that are in no named slot. */
  labelPart?: string;
  /**
   * Short slot names, and the SWALLOW parts that they stand for. Any other slot name is that of a part, and a name that
   * stands for "" is one that `markup` has a `<slot>` for. A view with no `slots` places its children itself.
   */
  slots?: Readonly<Record<string, string>>;
  /** The group that draws it: usually `theme.resolve(CLASS, GROUP, themeStyle)`. */
  group?(props: Props, context: Context): GroupAddress | undefined;
  /** States the whole widget to its group, on every update. The skin passes on what has changed. */
  draw?(skin: Skin, props: Props, context: Context): void;
  /** What its shadow root holds besides the group, such as the `control` that carries its role. */
  markup?(props: Props, context: Context): MarkupList;
  /**
   * What a server sends in place of `markup`, for a widget whose element does what a server cannot, such as assigning
   * slots by hand. It may tell the skin more. With no result, the widget is sent with no shadow root, and the
   * page's own sheet keeps its group's room.
   */
  serverRoot?(props: Props, context: Context, scale: number, skin: Skin | undefined): ServerRoot | undefined;
  /** The CSS that a server sends for what the element writes to the DOM by itself. */
  serverCss?(props: Props, skin: Skin): string;
}

export interface ServerRoot {
  markup: MarkupList;
  css: string;
}

/** The props of a widget that is only markup so far. */
export function readProps<Props>(view: View<Props>, element: SourceElement): Props {
  const values = Object.entries(view.attributes ?? {}).map(([name, fallback]) => [
    name,
    readAttribute(element, attributeNameOf(name), fallback),
  ]);
  const props = Object.fromEntries(values) as Props;
  return { ...props, ...view.initialState?.(element, props) };
}

/** The SWALLOW part that a slot name stands for. */
export const partOfSlot = (slots: NonNullable<View['slots']>, name: string): string =>
  Object.hasOwn(slots, name) ? slots[name]! : name;

/** Places a `<slot>` for each slot name that a child has, and empties the parts of those that no child has any more. */
function drawSlots(skin: Skin, slots: NonNullable<View['slots']>, used: string[]): void {
  const gone = skin.slotNames?.filter((name) => !used.includes(name)) ?? [];
  skin.slotNames = used.length > 0 ? used : undefined;
  for (const name of [...gone, ...used]) {
    const part = partOfSlot(slots, name);
    const isUsed = used.includes(name);
    if (!part) continue;
    skin.place(part, isUsed ? { id: `slot:${name}`, tag: 'slot', attributes: { name } } : undefined);
    const kind = /^elm\.swallow\.(content|icon|end|background)$/.exec(part)?.[1];
    if (kind) skin.shows(kind, isUsed);
    if (part === slots.icon) skin.shows('icon', isUsed);
  }
}

/** Whether the default slot has something to show, which may be an image with no text. */
export const hasLabelChildren = ({ shadowRoot }: Pick<View, 'shadowRoot'>, { label, element }: Context): boolean =>
  shadowRoot?.slotAssignment !== 'manual' &&
  (!!label || labelNodesOf(element).some((node) => isElement(node) && !hasAttribute(node, 'hidden')));

/** Tells a group what every widget tells it, and then what this one does. */
export function drawView<Props>(view: View<Props>, skin: Skin, props: Props, context: Context): void {
  if (view.labelPart) skin.label(view.labelPart, context.label, hasLabelChildren(view, context));
  if (view.slots) drawSlots(skin, view.slots, slotNamesOf(context.element));
  skin.state(context.disabled, 'elm,state,disabled', 'elm,state,enabled');
  view.draw?.(skin, props, context);
}
