import type { Api, Dragable, Entry, PackItem, Part, PartType } from '@elementary-dom/model';
import {
  ASPECT_MODES,
  CURSOR_MODES,
  ENTRY_MODES,
  POINTER_MODES,
  SELECT_MODES,
  SHADOW_DIRECTIONS,
} from '@elementary-dom/model/words';
import { INTEGERS, type Store } from '../eet/struct-writer.ts';
import { EFFECTS, PART_TYPES } from '../native/codes.ts';
import { DESCRIPTIONS } from './description.ts';
import {
  all,
  char,
  choice,
  each,
  int,
  pair,
  pointerArray,
  real,
  requiredString,
  sides,
  string,
  struct,
  table,
  uchar,
  ushort,
  wh,
  xy,
} from './fields.ts';

/** EFL spells one type out. */
export const nativeTypeName = (type: PartType): string => (type === 'RECT' ? 'RECTANGLE' : type);

const TYPE_NUMBERS = new Map(Object.entries(PART_TYPES).map(([number, type]) => [type, Number(number)]));
const partType: Store<PartType> = (out, type) => out.int('type', TYPE_NUMBERS.get(type)!, INTEGERS.uchar);

export const API = table<Api>({ name: string('api.name'), description: string('api.description') });

const DRAGABLE = table<Dragable>({
  direction: xy(char, 'dragable.'),
  step: xy(int, 'dragable.step_'),
  count: xy(int, 'dragable.count_'),
  // The misspelling is the format's own.
  confine: int('dragable.counfine_id'),
  threshold: int('dragable.threshold_id'),
  events: int('dragable.events_id'),
});

const ENTRY = table<Entry>({
  mode: choice(uchar('entry_mode'), ENTRY_MODES),
  multiline: uchar('multiline'),
  selectMode: choice(uchar('select_mode'), SELECT_MODES),
  cursorMode: choice(uchar('cursor_mode'), CURSOR_MODES),
  sources: each(string, 'source', [...'23456']),
});

const ITEM = table<PackItem>({
  type: partType,
  name: string('name'),
  source: string('source'),
  min: wh(int, 'min.'),
  prefer: wh(int, 'prefer.'),
  max: wh(int, 'max.'),
  spread: wh(int, 'spread.'),
  padding: sides('padding.'),
  align: xy(real, 'align.'),
  weight: xy(real, 'weight.'),
  aspect: wh(int, 'aspect.'),
  aspectMode: choice(uchar('aspect.mode'), ASPECT_MODES),
  options: string('options'),
  position: pair(int, '', 'col', 'row'),
  span: pair(ushort, '', 'colspan', 'rowspan'),
});

const FIELDS = table<Omit<Part, 'descriptions' | 'effect' | 'shadowDirection'>>({
  name: requiredString('name'),
  type: partType,
  source: string('source'),
  clipTo: int('clip_to_id'),
  nestedChildren: uchar('nested_children_count'),
  scale: uchar('scale'),
  noRender: uchar('no_render'),
  antiAlias: uchar('anti_alias'),
  mouseEvents: uchar('mouse_events'),
  repeatEvents: uchar('repeat_events'),
  ignoreFlags: int('ignore_flags'),
  maskFlags: int('mask_flags'),
  pointerMode: choice(uchar('pointer_mode'), POINTER_MODES),
  preciseIsInside: uchar('precise_is_inside'),
  alternateFontMetrics: uchar('use_alternate_font_metrics'),
  entry: ENTRY,
  access: uchar('access'),
  required: uchar('required'),
  api: API,
  dragable: DRAGABLE,
  items: pointerArray('items', struct('Edje_Pack_Element', ITEM)),
});

const effect: Store<Part> = (out, part) =>
  out.int(
    'effect',
    EFFECTS.indexOf(part.effect) | (SHADOW_DIRECTIONS.indexOf(part.shadowDirection) << 4),
    INTEGERS.uchar,
  );

const descriptions: Store<Part> = (out, { type, descriptions: [first, ...others] }) => {
  const kind = nativeTypeName(type).toLowerCase();
  out.variant('default_desc', kind, DESCRIPTIONS[type], first!);
  out.variantArray('other', kind, DESCRIPTIONS[type], others);
};

export const PART = struct('Edje_Part', all<Part>(descriptions, FIELDS, effect));
