/** Gives the focus to the first element with `autofocus` in `container` that takes it, or else to `fallback`. */
export function focusInto(container: Element, fallback: HTMLElement): void {
  // Something that is sliding in may still be outside its widget, and scrolling to it would undo the slide.
  const options = { preventScroll: true };
  for (const element of container.querySelectorAll<HTMLElement>('[autofocus]')) {
    element.focus(options);
    if (element.matches(':focus-within')) return;
  }
  fallback.focus(options);
}
