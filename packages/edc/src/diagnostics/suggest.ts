const LONGEST = 100;
const MOST_CANDIDATES = 5000;

/** Insertions, deletions, changes and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, changed, swapped ? twoBack[j - 2]! + 1 : Infinity);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/** The candidate that `written` is most likely a slip for, if any is close. */
export function closest(written: string, candidates: Iterable<string>, mostEdits = 3): string | undefined {
  if (written.length > LONGEST) return undefined;
  let best: string | undefined;
  let allowed = Math.min(mostEdits, Math.max(1, Math.floor(written.length / 3)));
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    if (candidate === written || Math.abs(candidate.length - written.length) > allowed) continue;
    const distance = editDistance(written.toLowerCase(), candidate.toLowerCase());
    if (distance <= allowed) [best, allowed] = [candidate, distance - 1];
  }
  return best;
}
