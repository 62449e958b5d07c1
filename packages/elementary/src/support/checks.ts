export function oneOf<Value extends string>(kind: string, value: Value, allowed: readonly string[]): Value {
  if (allowed.includes(value)) return value;
  throw new RangeError(`"${value}" is not a ${kind}. Use one of: ${allowed.join(', ')}.`);
}

export function seconds(kind: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new RangeError(`A ${kind} of ${value} seconds is not possible.`);
}

export function finite(what: string, ...values: number[]): void {
  if (!values.every(Number.isFinite)) throw new RangeError(`${what} takes finite numbers, not ${values.map(String)}.`);
}

/** The items of a list as strings. A missing list is an empty one. */
export function stringsOf(what: string, list: readonly unknown[] | null | undefined): string[] {
  if (list === null || list === undefined) return [];
  if (!Array.isArray(list)) throw new TypeError(`${what} are an array of strings, not a ${typeof list}.`);
  return list.map(String);
}
