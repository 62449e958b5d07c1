import { lookUp, type Sparse } from './basics.ts';
import { DEFAULT_DESCRIPTION, DEFAULT_GROUP, DEFAULT_ITEM, DEFAULT_PART, DEFAULT_PROGRAM } from './defaults.ts';
import type { Group } from './group.ts';

type Fields = Record<string, unknown>;

/** The lists whose items have defaults of their own. */
const ITEM_DEFAULTS: Record<string, object> = {
  parts: DEFAULT_PART,
  programs: DEFAULT_PROGRAM,
  descriptions: DEFAULT_DESCRIPTION,
  items: DEFAULT_ITEM,
};

/** A section has fixed keys. A record, such as `data`, is empty by default and is kept whole. */
const isSection = (fallback: unknown): fallback is Fields =>
  typeof fallback === 'object' && fallback !== null && !Array.isArray(fallback) && Object.keys(fallback).length > 0;

function complete(stored: Fields, defaults: object): Fields {
  const full: Fields = { ...defaults };
  for (const key of Object.keys(stored)) {
    const [value, fallback, item] = [stored[key], lookUp(full, key), lookUp(ITEM_DEFAULTS, key)];
    if (value === undefined || fallback === undefined) continue;
    if (item) full[key] = (value as Fields[]).map((one) => complete(one, item));
    else full[key] = isSection(fallback) ? complete(value as Fields, fallback) : value;
  }
  return full;
}

const isEmptyRecord = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Object.keys(value).length === 0;

/** No default is a list of lists, or a record that holds anything. */
function isEqual(value: unknown, fallback: unknown): boolean {
  if (!Array.isArray(value) || !Array.isArray(fallback)) return isEmptyRecord(value) && isEmptyRecord(fallback);
  return value.length === fallback.length && value.every((item, at) => item === fallback[at]);
}

function trim(full: Fields, defaults: object): Fields {
  const stored: Fields = {};
  for (const key in full) {
    const value = full[key];
    const fallback = (defaults as Fields)[key];
    if (value === fallback || value === undefined || !Object.hasOwn(defaults, key)) continue;
    const item = lookUp(ITEM_DEFAULTS, key);
    if (isSection(fallback)) {
      const section = trim(value as Fields, fallback);
      if (Object.keys(section).length > 0) stored[key] = section;
    } else if (item && (value as Fields[]).length > 0) stored[key] = (value as Fields[]).map((one) => trim(one, item));
    else if (!isEqual(value, fallback)) stored[key] = value;
  }
  return stored;
}

/** Fills in what a stored group leaves out. The result shares objects with the input and the defaults. */
export const completeGroup = (stored: Sparse<Group>): Group => complete(stored, DEFAULT_GROUP) as unknown as Group;

/** Leaves out every value that equals its default. */
export const trimGroup = (group: Sparse<Group>): Sparse<Group> => trim(group, DEFAULT_GROUP);
