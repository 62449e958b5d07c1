import type { Sparse } from '../basics.ts';
import { DEFAULT_GROUP, DEFAULT_ITEM, DEFAULT_PART } from '../defaults.ts';
import type { Group } from '../group.ts';
import { MAX_NESTING, MAX_PARTS, MAX_PROGRAMS } from '../limits.ts';
import type { Part, PartType } from '../part.ts';
import {
  ASPECT_MODES,
  CURSOR_MODES,
  ENTRY_MODES,
  ORIENTATIONS,
  POINTER_MODES,
  SELECT_MODES,
  SHADOW_DIRECTIONS,
  TEXT_EFFECTS,
} from '../words.ts';
import {
  isObject,
  like,
  list,
  must,
  number,
  oneOf,
  overLimit,
  pair,
  record,
  refuse,
  shape,
  text,
  whole,
  type Check,
  type Scope,
} from './checks.ts';
import { description, part as partIndex } from './description.ts';
import { program } from './program.ts';

/** EFL has the same bound. */
const LAST_TABLE_CELL = 0xffff;

const item = like(DEFAULT_ITEM, {
  type: oneOf('GROUP', 'SPACER'),
  spread: pair(whole(0, 2 ** 31)),
  aspectMode: oneOf(...ASPECT_MODES),
  position: pair(whole(-1, LAST_TABLE_CELL)),
  span: pair(whole(0, LAST_TABLE_CELL)),
});

const anyDescriptions = list(description);
const descriptions: Check = (value, scope) =>
  Array.isArray(value) && value.length === 0 ? refuse(scope, 'must not be empty') : anyDescriptions(value, scope);

const part = like(DEFAULT_PART, {
  type: oneOf<PartType>(
    'RECT',
    'TEXT',
    'IMAGE',
    'SWALLOW',
    'TEXTBLOCK',
    'GROUP',
    'BOX',
    'TABLE',
    'EXTERNAL',
    'PROXY',
    'SPACER',
    'SNAPSHOT',
    'VECTOR',
  ),
  clipTo: partIndex,
  nestedChildren: whole(0, MAX_PARTS),
  pointerMode: oneOf(...POINTER_MODES),
  effect: oneOf(...TEXT_EFFECTS),
  shadowDirection: oneOf(...SHADOW_DIRECTIONS),
  entry: like(DEFAULT_PART.entry, {
    mode: oneOf(...ENTRY_MODES),
    selectMode: oneOf(...SELECT_MODES),
    cursorMode: oneOf(...CURSOR_MODES),
    sources: list(text, 5),
  }),
  dragable: like(DEFAULT_PART.dragable, {
    direction: pair(whole(-1, 1)),
    confine: partIndex,
    threshold: partIndex,
    events: partIndex,
  }),
  items: list(item),
  descriptions,
});

const sizeLimits = list(shape({ name: text, value: number }));

const isBase64 = (value: unknown): boolean =>
  typeof value === 'string' && value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.replace(/==?$/, ''));

const group = like(DEFAULT_GROUP, {
  orientation: oneOf(...ORIENTATIONS),
  data: record(text),
  partAliases: record(text),
  limits: like(DEFAULT_GROUP.limits, { horizontal: sizeLimits, vertical: sizeLimits }),
  parts: list(part, MAX_PARTS),
  programs: list(program, MAX_PROGRAMS),
  script: must('base64', isBase64),
  unsupported: list(text),
});

function checkNesting(parts: Sparse<Part>[], scope: Scope): void {
  /** For each parent of the current part, this counts the children that are still to come. */
  const waiting: number[] = [];
  parts.forEach(({ nestedChildren = 0 }, at) => {
    while (waiting.at(-1) === 0) waiting.pop();
    if (waiting.length > 0) waiting[waiting.length - 1]!--;
    if (at + nestedChildren >= parts.length)
      refuse({ ...scope, path: ['parts', at] }, 'has more children than there are parts');
    if (nestedChildren > 0 && waiting.push(nestedChildren) > MAX_NESTING) {
      throw overLimit('parts inside one another', waiting.length, MAX_NESTING);
    }
  });
}

function checkItemCount(parts: Sparse<Part>[]): void {
  const spreads = parts.flatMap(({ items = [] }) => items.map(({ spread = DEFAULT_ITEM.spread }) => spread));
  const count = spreads.reduce((sum, [across, down]) => sum + (across || 1) * (down || 1), 0);
  if (count > MAX_PARTS) throw overLimit('items in boxes and tables', count, MAX_PARTS);
}

export interface ImageCounts {
  images: number;
  imageSets: number;
}

/**
 * Gives a copy of a stored group in which every value has its type, every number is finite and every index is in
 * range. Throws an `EdjeLoadError` that names the first value of which that is not true.
 */
export function validateGroup(stored: unknown, imageCounts: ImageCounts): Sparse<Group> {
  const lengthOf = (key: string): number => (isObject(stored) && Array.isArray(stored[key]) ? stored[key].length : 0);
  const scope = {
    path: [],
    items: 0,
    counts: { ...imageCounts, parts: lengthOf('parts'), programs: lengthOf('programs') },
  };
  const copy = group(stored, scope) as Sparse<Group>;
  checkNesting(copy.parts ?? [], scope);
  checkItemCount(copy.parts ?? []);
  return copy;
}
