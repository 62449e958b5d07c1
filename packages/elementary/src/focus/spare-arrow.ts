/**
 * Arrow key presses that a widget cancelled, to keep the page from scrolling, but had no use for: a list at its last
 * row. They may still move the focus.
 */
export const spareArrows = new WeakSet<Event>();
