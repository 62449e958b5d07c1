import {
  NONE,
  type Api,
  type Dragable,
  type Entry,
  type Index,
  type PackItem,
  type Part,
  type Sparse,
} from '@elementary-dom/model';
import {
  ASPECT_MODES,
  CURSOR_MODES,
  ENTRY_MODES,
  POINTER_MODES,
  SELECT_MODES,
  SHADOW_DIRECTIONS,
} from '@elementary-dom/model/words';
import type { Struct } from '../eet/struct.ts';
import { EFFECTS, PART_TYPES } from './codes.ts';
import { readDescription } from './description.ts';
import {
  choice,
  flag,
  int,
  pair,
  part,
  real,
  sides,
  string,
  table,
  wh,
  withoutEmptyEnd,
  xy,
  type Field,
  type GroupContext,
  type GroupField,
} from './fields.ts';

const LEFT_OUT_TYPES: Record<number, string> = {
  6: 'GRADIENT parts',
  13: '3D parts',
  14: '3D parts',
  15: '3D parts',
  17: 'native vector data',
};

export const API = table<Api>({ name: string('api.name'), description: string('api.description') });

/** For these links EFL drops an index that is too large. */
const link =
  (name: string): GroupField<Index> =>
  (struct, { partCount }) => {
    const index = struct.int(name, NONE);
    return index >= 0 && index < partCount ? index : NONE;
  };

const atLeastOne =
  (name: string): Field<number> =>
  (struct) =>
    Math.max(1, struct.int(name));
const sign =
  (name: string): Field<number> =>
  (struct) =>
    Math.sign((struct.int(name) << 24) >> 24);

const DRAGABLE = table<Dragable>({
  direction: xy(sign, 'dragable.'),
  step: xy(int, 'dragable.step_'),
  count: xy(int, 'dragable.count_'),
  // The format's own spelling.
  confine: link('dragable.counfine_id'),
  threshold: part('dragable.threshold_id'),
  events: link('dragable.events_id'),
});

const ENTRY = table<Entry>({
  mode: choice('entry_mode', ENTRY_MODES),
  multiline: flag('multiline'),
  selectMode: choice('select_mode', SELECT_MODES),
  cursorMode: choice('cursor_mode', CURSOR_MODES),
  sources: (struct) => withoutEmptyEnd([2, 3, 4, 5, 6].map((number) => struct.string(`source${number}`))),
});

const ITEM = table<PackItem>({
  type: (struct) => (PART_TYPES[struct.int('type')] === 'SPACER' ? 'SPACER' : 'GROUP'),
  name: string('name'),
  source: string('source'),
  min: wh(int, 'min.'),
  prefer: wh(int, 'prefer.'),
  max: wh(int, 'max.'),
  spread: wh(atLeastOne, 'spread.'),
  padding: sides('padding.'),
  align: xy(real, 'align.'),
  weight: xy(real, 'weight.'),
  aspect: wh(int, 'aspect.'),
  aspectMode: choice('aspect.mode', ASPECT_MODES),
  options: string('options'),
  position: pair(int, '', 'col', 'row'),
  span: pair(int, '', 'colspan', 'rowspan'),
});

const PART = table<Omit<Part, 'descriptions'>>({
  name: string('name'),
  // A part that we cannot draw keeps its place, since others may be laid out against it.
  type: (struct) => PART_TYPES[struct.int('type')] ?? 'SPACER',
  source: string('source'),
  clipTo: link('clip_to_id'),
  nestedChildren: int('nested_children_count'),
  scale: flag('scale'),
  noRender: flag('no_render'),
  antiAlias: flag('anti_alias'),
  mouseEvents: flag('mouse_events'),
  repeatEvents: flag('repeat_events'),
  ignoreFlags: int('ignore_flags'),
  maskFlags: int('mask_flags'),
  pointerMode: choice('pointer_mode', POINTER_MODES),
  preciseIsInside: flag('precise_is_inside'),
  alternateFontMetrics: flag('use_alternate_font_metrics'),
  effect: (struct) => EFFECTS[struct.int('effect') & 15] ?? 'none',
  shadowDirection: (struct) => SHADOW_DIRECTIONS[(struct.int('effect') >> 4) & 7]!,
  entry: ENTRY,
  access: flag('access'),
  required: flag('required'),
  api: API,
  dragable: DRAGABLE,
  items: (struct, context) => struct.pointerArray('items', (item) => ITEM(item, context)),
});

export type StoredPart = Omit<Part, 'descriptions'> & Pick<Sparse<Part>, 'descriptions'>;

export function readPart(struct: Struct, context: GroupContext): StoredPart {
  const number = struct.int('type');
  const leftOut = LEFT_OUT_TYPES[number] ?? (number in PART_TYPES ? '' : `parts of type ${number}`);
  if (leftOut) context.unsupported.add(leftOut);
  if (struct.has('allowed_seats')) context.unsupported.add('multiple seats');

  const fields = PART(struct, context);
  const first = struct.variant('default_desc');
  const others = struct.variantArray('other', (item) => readDescription(item, fields.type, context));
  return { ...fields, descriptions: [first ? readDescription(first, fields.type, context) : {}, ...others] };
}
