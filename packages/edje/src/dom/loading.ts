/** These are the fonts and images that are on their way. */
export const loading = new Set<Promise<unknown>>();

/** Makes `ready` wait for `work`, which reports its own failure. */
export function waitFor(work: Promise<unknown>): void {
  const settled: Promise<unknown> = work.catch(reportError).then(() => loading.delete(settled));
  loading.add(settled);
}
