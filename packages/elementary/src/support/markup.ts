/** An element of a shadow root, as plain data. The browser makes an element of it, and a server writes it as HTML. */
export interface Markup {
  /** The element's `id`, by which it is kept from one update to the next. It must be unique in its shadow root. */
  id: string;
  tag: string;
  /** `true` gives an empty attribute. `false`, `null` and `undefined` give none. */
  attributes?: Record<string, string | number | boolean | null | undefined>;
  /** Plain text, for an element that has no `children`. */
  text?: string;
  children?: MarkupList;
  /** Whether the widget's group is drawn in it. Where no element says so, the group is drawn in the shadow root. */
  holdsGroup?: boolean;
}

/** Items that are falsy are left out, so that a list can say `condition && { … }`. */
export type MarkupList = (Markup | false | '' | 0 | null | undefined)[];

/** The text of an attribute's value, or `null` for no attribute. */
export const attributeText = (value: NonNullable<Markup['attributes']>[string]): string | null =>
  value === true ? '' : value === false ? null : (value?.toString() ?? null);
