type SizeListener = (size: DOMRectReadOnly) => void;

const listeners = new WeakMap<Element, SizeListener[]>();
let observer: ResizeObserver | undefined;
let onAnyResize: (() => void) | undefined;

function report(entries: ResizeObserverEntry[]): void {
  for (const entry of entries) listeners.get(entry.target)?.forEach((listener) => listener(entry.contentRect));
  onAnyResize?.();
}

/** Calls `listener` once for all the changes of a frame. There is one such listener, so an element costs no more than its place. */
export function observeMany(element: Element, listener: () => void): void {
  onAnyResize = listener;
  (observer ??= new ResizeObserver(report)).observe(element);
}

export const unobserveMany = (element: Element): void => observer!.unobserve(element);

/** Reports an element's content size, now and when it changes, through the page's one observer. */
export function observeSize(element: Element, listener: SizeListener): void {
  observer ??= new ResizeObserver(report);
  const others = listeners.get(element);
  listeners.set(element, others ? [...others, listener] : [listener]);
  // An element that is already observed would not be reported to the newcomer.
  if (others?.length) observer.unobserve(element);
  observer.observe(element);
}

export function unobserveSize(element: Element, listener: SizeListener): void {
  const others = listeners.get(element)!.filter((other) => other !== listener);
  listeners.set(element, others);
  if (others.length === 0) observer!.unobserve(element);
}

const frameJobs = new Set<() => void>();

/** For what an observer has noticed: changing an outer element's size from its callback would be a loop error. */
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
