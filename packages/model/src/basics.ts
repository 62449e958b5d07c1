/** One value for each axis: horizontal, then vertical. */
export type Pair<T = number> = [T, T];

/** Red, green, blue and straight alpha, each 0 to 255. */
export type Color = [number, number, number, number];

/** The sides are in EDC's order: left, right, top and bottom. */
export type Sides = [number, number, number, number];

/** A position in one of the model's lists, or `NONE`. Bytecode refers to parts, programs and images by it. */
export type Index = number;

export const NONE = -1;

/** `T` with any value left out that equals its default. Lists are not merged: one that is given replaces the default. */
export type Sparse<T> = T extends readonly (infer Item)[]
  ? [Item] extends [object]
    ? Sparse<Item>[]
    : T
  : T extends object
    ? { [Key in keyof T]?: Sparse<T[Key]> }
    : T;

/** Reads a record. A theme may use any name, so `__proto__` and `constructor` are treated like all others. */
export function lookUp<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Sets a key in a record, as safely as `lookUp` reads one. */
export function define<T>(record: Record<string, T>, name: string, value: T): void {
  Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Gives `target` a property that is computed when first read. It is enumerable, so the model stays JSON-able. */
export function defineLazy<T extends object, Key extends keyof T>(target: T, key: Key, compute: () => T[Key]): void {
  Object.defineProperty(target, key, {
    enumerable: true,
    configurable: true,
    get() {
      const value = compute();
      Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
      return value;
    },
  });
}
