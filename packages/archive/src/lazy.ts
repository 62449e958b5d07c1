import { defineLazy } from '@elementary-dom/model';

/** An object with the properties of `known`, and with those of `computed` each worked out when first read. */
export function lazily<Known extends object, Computed extends object>(
  known: Known,
  computed: { [Key in keyof Computed]: () => Computed[Key] },
): Known & Computed {
  const target = known as unknown as Computed;
  for (const key of Object.keys(computed) as (keyof Computed)[]) defineLazy(target, key, computed[key]);
  return target as Known & Computed;
}

/** Like `map`, but each item is worked out when first read. */
export function mapLazily<Item, Result>(items: Item[], compute: (item: Item, index: number) => Result): Result[] {
  const results: Result[] = [];
  items.forEach((item, index) => defineLazy(results, index, () => compute(item, index)));
  return results;
}

export function once<T extends object>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
