function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(row[j]! + +(a[i] !== b[j]), row[j + 1]! + 1, next[j]! + 1));
    row = next;
  }
  return row[b.length]!;
}

/** The known name that was most likely meant. */
export function suggest(written: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bound = written.length > 4 ? 3 : written.length > 2 ? 2 : 1;
  for (const name of known) {
    if (Math.abs(name.length - written.length) >= bound) continue;
    const distance = editDistance(written.toLowerCase(), name.toLowerCase());
    if (distance < bound) [best, bound] = [name, distance];
  }
  return best;
}
