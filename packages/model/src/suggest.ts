// The compilers and the command use this to ask "Did you mean …?". The two bounds keep a huge theme from making it slow.
const LONGEST_NAME = 100;
const MOST_CANDIDATES = 5000;

/** Counts the insertions, deletions, changes and swaps of neighbours that turn `a` into `b`. */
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

/** Finds the candidate that `written` is most likely a misspelling of, if any is close. */
export function closest(written: string, candidates: Iterable<string>, mostEdits = 3): string | undefined {
  if (written.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  // Some of what was written must remain, or every single letter would be close to every other.
  let allowed = Math.min(mostEdits, written.length - 1, Math.max(1, Math.floor(written.length / 3)));
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    if (candidate === written || Math.abs(candidate.length - written.length) > allowed) continue;
    const distance = editDistance(written.toLowerCase(), candidate.toLowerCase());
    if (distance <= allowed) [best, allowed] = [candidate, distance - 1];
  }
  return best;
}
