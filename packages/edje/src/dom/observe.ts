type SizeListener = (size: DOMRectReadOnly) => void;

const listeners = new WeakMap<Element, SizeListener[]>();
let observer: ResizeObserver | undefined;
let afterReports: (() => void) | undefined;

function report(entries: ResizeObserverEntry[]): void {
  for (const entry of entries) listeners.get(entry.target)?.forEach((listener) => listener(entry.contentRect));
  afterReports?.();
}

/** Test environments such as jsdom have no layout, and so no observer. */
const pageObserver = (): ResizeObserver | undefined =>
  (observer ??= globalThis.ResizeObserver && new ResizeObserver(report));

/** Sets the one listener that is called once after any observed elements have changed size. */
export function onAnyResize(listener: () => void): void {
  afterReports = listener;
}

/** A late font shows as a change in the size of text. Only `onAnyResize` hears it, so an element needs no listener. */
export const observeText = (element: Element): void => pageObserver()?.observe(element);

export const unobserveText = (element: Element): void => pageObserver()?.unobserve(element);

/** Reports an element's content size, now and when it changes, through the page's one observer. */
export function observeSize(element: Element, listener: SizeListener): void {
  const others = listeners.get(element);
  listeners.set(element, others ? [...others, listener] : [listener]);
  // An element that is already observed would not be reported to the newcomer.
  if (others?.length) pageObserver()?.unobserve(element);
  pageObserver()?.observe(element);
}

export function unobserveSize(element: Element, listener: SizeListener): void {
  const others = listeners.get(element)!.filter((other) => other !== listener);
  listeners.set(element, others);
  if (others.length === 0) pageObserver()?.unobserve(element);
}

const frameJobs = new Set<() => void>();

/** Puts off a job that an observer asks for. Resizing an outer element from its callback would be a loop error. */
export function onNextFrame(job: () => void): void {
  if (frameJobs.size === 0) {
    requestAnimationFrame(() => {
      const jobs = [...frameJobs];
      frameJobs.clear();
      for (const each of jobs) each();
    });
  }
  frameJobs.add(job);
}
