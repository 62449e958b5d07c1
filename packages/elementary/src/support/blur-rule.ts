/** The focus manager fills this in, so that a page without it carries none of its code. */
export const blurRule: {
  /** Moves the focus on from a widget whose `blur` was called, and says whether it did. */
  passOn?(widget: Element): boolean;
} = {};
