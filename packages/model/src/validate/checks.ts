import { NONE } from '../basics.ts';
import { MAX_NUMBER, MAX_STORED_ITEMS } from '../limits.ts';
import { EdjeLoadError } from '../load-error.ts';

/** The state of one validation. */
export interface Scope {
  /** These keys lead to the value that is being checked. */
  path: (string | number)[];
  /** The length of each list that an index may point into. */
  counts: { parts?: number; programs?: number; images?: number; imageSets?: number };
  items: number;
}

/** Throws unless a value is right, and gives a copy of it that holds nothing but what was checked. */
export type Check = (value: unknown, scope: Scope) => unknown;

type Fields = Record<string, unknown>;

export const overLimit = (what: string, amount: number, limit: number): EdjeLoadError =>
  new EdjeLoadError('RESOURCE_ALLOCATION_FAILED', `${what}: ${amount}, and the limit is ${limit}`);

export function refuse({ path }: Scope, problem: string): never {
  throw new EdjeLoadError('CORRUPT_FILE', `${path.join('.').slice(0, 200) || 'the data'} ${problem}`);
}

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const must =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, scope) =>
    test(value) ? value : refuse(scope, `must be ${expected}`);

export const text = must('text', (value) => typeof value === 'string');
export const truth = must('true or false', (value) => typeof value === 'boolean');

export const between = (least: number, most: number): Check =>
  must(`a number from ${least} to ${most}`, (value) => typeof value === 'number' && value >= least && value <= most);

export const number = between(-MAX_NUMBER, MAX_NUMBER);

const isWhole = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

export const whole = (least: number, most: number): Check =>
  must(`a whole number from ${least} to ${most}`, (value) => isWhole(value, least, most));

export const oneOf = <T>(...values: T[]): Check =>
  must(`one of ${values.map(String).join(', ')}`, (value) => values.includes(value as T));

export const indexOf =
  (list: keyof Scope['counts'], least = NONE): Check =>
  (value, scope) => {
    const count = scope.counts[list] ?? 0;
    return isWhole(value, least, count - 1) ? value : refuse(scope, `must point at one of the ${count} ${list}`);
  };

function inside(key: string | number, check: Check, value: unknown, scope: Scope): unknown {
  scope.path.push(key);
  const result = check(value, scope);
  scope.path.pop();
  return result;
}

function countItems(scope: Scope, count: number, limit: number): void {
  if (count > limit) throw overLimit(scope.path.join('.').slice(0, 200), count, limit);
  scope.items += count;
  if (scope.items > MAX_STORED_ITEMS) throw overLimit('stored items', scope.items, MAX_STORED_ITEMS);
}

export const tuple =
  (...checks: Check[]): Check =>
  (value, scope) =>
    Array.isArray(value) && value.length === checks.length
      ? checks.map((check, at) => inside(at, check, value[at], scope))
      : refuse(scope, `must be a list of ${checks.length}`);

export const pair = (check: Check): Check => tuple(check, check);
export const four = (check: Check): Check => tuple(check, check, check, check);
export const color = four(between(0, 255));

export const list =
  (check: Check, limit = MAX_STORED_ITEMS): Check =>
  (value, scope) => {
    if (!Array.isArray(value)) return refuse(scope, 'must be a list');
    countItems(scope, value.length, limit);
    return Array.from(value, (item, at) => inside(at, check, item, scope));
  };

export const record =
  (check: Check, limit = MAX_STORED_ITEMS): Check =>
  (value, scope) => {
    if (!isObject(value)) return refuse(scope, 'must be an object');
    const keys = Object.keys(value);
    countItems(scope, keys.length, limit);
    return Object.fromEntries(keys.map((key) => [key, inside(key, check, value[key], scope)]));
  };

/** An object that has each of the `required` fields, and may have the `optional` ones. */
export function shape(required: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  const rows = Object.entries({ ...required, ...optional }).map(([key, check]) => ({
    key,
    check,
    needed: key in required,
  }));
  return (value, scope) => {
    if (!isObject(value)) return refuse(scope, 'must be an object');
    const copy: Fields = {};
    for (const { key, check, needed } of rows) {
      if (needed || value[key] !== undefined) copy[key] = inside(key, check, value[key], scope);
    }
    return copy;
  };
}

/** Picks the check by looking at the object first. */
export const depending =
  (pick: (value: Fields) => Check): Check =>
  (value, scope) =>
    pick(isObject(value) ? value : {})(value, scope);

function checkLike(example: unknown): Check {
  if (Array.isArray(example)) return tuple(...example.map(checkLike));
  if (isObject(example)) return like(example);
  if (typeof example === 'number') return number;
  return typeof example === 'boolean' ? truth : text;
}

/** An object whose fields may each be left out, and have the type of their default unless `special` says more. */
export function like<T extends object>(defaults: T, special: { [Key in keyof T]?: Check } = {}): Check {
  const keys = Object.keys(defaults) as (keyof T)[];
  return shape({}, Object.fromEntries(keys.map((key) => [key, special[key] ?? checkLike(defaults[key])])));
}
