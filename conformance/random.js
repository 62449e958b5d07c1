/** A function that gives whole numbers from `low` to `high`. The same key gives the same numbers. */
export function seededRandom(key) {
  // The key is hashed with FNV-1a, and the hash seeds a linear congruential generator.
  let state = [...key].reduce((hash, character) => Math.imul(hash ^ character.charCodeAt(0), 16777619), 2166136261);
  return (low, high) => {
    state = Math.imul(state, 1664525) + 1013904223;
    return low + ((state >>> 8) % (high - low + 1));
  };
}

/** Up to `count` of the items, in a random order. */
export function sample(items, count, random) {
  const ranked = items.map((item) => ({ item, rank: random(0, 9999) })).sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, count).map(({ item }) => item);
}
