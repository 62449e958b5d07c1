let query: MediaQueryList | undefined;

/** Tells whether the user has asked for less motion. Without a page, the answer is no. */
export const prefersReducedMotion = (): boolean =>
  !!(query ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'))?.matches;
