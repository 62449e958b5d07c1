import type { Program } from '@elementary-dom/model';
import { hasWildcard, matchesGlob } from '../util/glob.ts';

/** Gives the programs that a signal starts, in the order in which they run. */
export type Matcher = (emission: string, source: string) => Program[];

const CACHE_SIZE = 256;

/** EFL runs general globs first, then prefixes, then suffixes, and exact matches last. */
function rankOf({ signal, source }: Program): number {
  const both = (pattern: RegExp): boolean => pattern.test(signal) && pattern.test(source);
  if (!hasWildcard(signal + source)) return 3;
  return both(/^[^*?[\\]*[*?]$/) ? 1 : both(/^[*?][^*?[\\]*$/) ? 2 : 0;
}

export function createMatcher(programs: Program[]): Matcher {
  const ordered = programs.filter(({ signal, source }) => signal || source).sort((a, b) => rankOf(a) - rankOf(b));
  const cache = new Map<string, Map<string, Program[]>>();
  return (emission, source) => {
    let bySource = cache.get(emission);
    let found = bySource?.get(source);
    if (!found) {
      found = ordered.filter((one) => matchesGlob(one.signal, emission) && matchesGlob(one.source, source));
      if (cache.size > CACHE_SIZE) cache.clear();
      if (!bySource || bySource.size > CACHE_SIZE) cache.set(emission, (bySource = new Map()));
      bySource.set(source, found);
    }
    return found;
  };
}
