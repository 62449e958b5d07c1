import { lookUp, type PartType } from '@elementary-dom/model';
import { ItemScope, PartScope } from '../draft/part.ts';
import { StateScope } from '../draft/state.ts';
import {
  all,
  api,
  choice,
  constant,
  convert,
  flag,
  keyword,
  keywords,
  many,
  onByDefault,
  optional,
  partName,
  whole,
  word,
} from './arguments.ts';
import { DESCRIPTION } from './description.ts';
import { ITEM } from './item.ts';
import { child, leftOut, run, same, set, setter, type Block, type Row, type Rows } from './table.ts';

export const PART_TYPES: readonly PartType[] = [
  'RECT',
  'TEXT',
  'TEXTBLOCK',
  'IMAGE',
  'VECTOR',
  'SWALLOW',
  'SPACER',
  'GROUP',
  'BOX',
  'TABLE',
  'EXTERNAL',
  'PROXY',
  'SNAPSHOT',
];

/** Such a part becomes a SPACER, since others may be placed against it. */
export const LEFT_OUT_TYPES = {
  GRADIENT: 'GRADIENT parts',
  MESH_NODE: '3D parts',
  LIGHT: '3D parts',
  CAMERA: '3D parts',
};

const selectMode = convert(keyword('default', 'explicit', 'block-handle'), (mode, { theme, name }) => {
  if (mode !== 'block-handle') return mode;
  theme.leaveOut("Tizen's selection handles", name);
  return 'default';
});

const type = choice(keywords<string>(...PART_TYPES, 'NONE', ...Object.keys(LEFT_OUT_TYPES)));
const eventFlags = convert(many(choice({ NONE: 0, ON_HOLD: 1 })), (flags) => (flags.includes(1) ? 1 : 0));

const effect = choice({
  PLAIN: 'none',
  ...keywords('none', 'outline', 'soft-outline', 'shadow', 'soft-shadow', 'outline-shadow', 'outline-soft-shadow'),
  ...keywords('far-shadow', 'far-soft-shadow', 'glow'),
});
const direction = keyword('bottom-right', 'bottom', 'bottom-left', 'left', 'top-left', 'top', 'top-right', 'right');

const rename: Block<PartScope>['named'] = (part, name) => part.rename(name);

const place = (side: 'before' | 'after', doc: string): Row<PartScope> =>
  run(word('part'), doc, ({ draft }, beside) => (draft.placement = { side, beside }));

const source = (at: number, doc: string): Row<PartScope> =>
  run(word('group'), doc, ({ draft }, name) => (draft.sources[at] = name));

/** A flag with a word for each of its values, such as `mouse;` and `nomouse;`. */
const toggle = (long: string, short: string, field: string, doc: string): Rows<PartScope> => ({
  [short]: set(field, constant(true), `\`${long}: 1\``),
  [long]: set(field, long === short ? onByDefault : flag, doc),
  [`no${short}`]: set(field, constant(false), `\`${long}: 0\``),
});

function dragAxis(axis: number, doc: string): Row<PartScope> {
  const setters = ['direction', 'step', 'count'].map((field) => setter(`dragable.${field}.${axis}`));
  return run(all(whole(-1, 1), whole(0), whole(0)), doc, (part, values) =>
    setters.forEach((store, at) => store(part, values[at])),
  );
}

export const PART: Block<PartScope> = {
  title: 'part',
  named: rename,
  close: (part, isCutShort) => part.close(isCutShort),
  rows: {
    name: run(word('name'), 'Unique in its group.', rename),
    type: run(type, 'What it is. Default IMAGE.', (part, name, input) => {
      const feature = lookUp(LEFT_OUT_TYPES, name);
      if (feature) input.theme.leaveOut(feature, input.name);
      part.retype(PART_TYPES.find((known) => known === name) ?? 'SPACER');
    }),
    inherit: run(word('part'), 'Copies an earlier part, all but its name.', (part, name) => part.inherit(name)),
    description: child(
      () => DESCRIPTION,
      'One of its states. The first is the default.',
      (part, at) => new StateScope(part, at),
    ),
    desc: same('description'),
    part: child(
      () => PART,
      'A nested part, placed against this one.',
      (parent, at) => new PartScope(parent.group, at, 'IMAGE', parent),
    ),
    insert_before: place('before', 'Moves it under another part.'),
    before: same('insert_before'),
    insert_after: place('after', 'Moves it over another part.'),
    after: same('insert_after'),
    clip_to: set('clipTo', partName, 'The part that clips, tints and hides it. An IMAGE is a mask.'),
    clip: same('clip_to'),
    ...toggle('scale', 'scale', 'scale', "Whether its sizes and font grow with the object's scale."),
    ...toggle('mouse_events', 'mouse', 'mouseEvents', 'Whether it takes the pointer. Default 1.'),
    ...toggle('repeat_events', 'repeat', 'repeatEvents', 'Whether the parts under it get the pointer too.'),
    ...toggle('precise_is_inside', 'precise', 'preciseIsInside', 'Whether clear pixels let the pointer through.'),
    ...toggle('required', 'required', 'required', "Marks it as one that the program's code needs."),
    pointer_mode: set('pointerMode', keyword('autograb', 'nograb'), 'Whether a press keeps the pointer until release.'),
    pointer: same('pointer_mode'),
    ignore_flags: set('ignoreFlags', eventFlags, 'Events with these flags send no signal.'),
    ignore: same('ignore_flags'),
    mask_flags: set('maskFlags', eventFlags, 'Flags that it sets on the events that it gets.'),
    mask: same('mask_flags'),
    no_render: set('noRender', onByDefault, 'Draws it only through a PROXY or as a mask.'),
    norender: same('no_render'),
    render: set('noRender', constant(false), '`no_render: 0`'),
    anti_alias: set('antiAlias', flag, 'Whether its edges are smoothed under a map. Default 1.'),
    effect: run(
      all(effect, optional(direction, 'bottom-right')),
      "A TEXT's outline or shadow.",
      ({ model }, [kind, way]) => Object.assign(model, { effect: kind, shadowDirection: way }),
    ),
    use_alternate_font_metrics: set('alternateFontMetrics', flag, "Asks for Evas's other way of measuring text."),
    alt_font: same('use_alternate_font_metrics'),
    source: source(0, "A GROUP's group, an EXTERNAL's type, or the group under a TEXTBLOCK's selection."),
    source2: source(1, 'The group over the selection.'),
    source3: source(2, 'The group under the cursor.'),
    source4: source(3, 'The group over the cursor.'),
    source5: source(4, 'The group under an anchor.'),
    source6: source(5, 'The group over an anchor.'),
    entry_mode: set('entry.mode', keyword('none', 'plain', 'editable', 'password'), 'How a TEXTBLOCK takes input.'),
    select_mode: set(
      'entry.selectMode',
      selectMode,
      "Whether dragging always selects. Tizen's BLOCK_HANDLE acts as DEFAULT.",
    ),
    cursor_mode: set('entry.cursorMode', keyword('under', 'before'), 'Where the cursor is drawn.'),
    multiline: set('entry.multiline', flag, 'Whether Enter starts a new line.'),
    access: set('access', flag, 'Offers it to screen readers.'),
    api: set('api', api, 'A name and a note for code generators.'),
    'dragable.x': dragAxis(0, 'Direction (0 for none, -1 from the right), step in pixels, and number of steps.'),
    'dragable.y': dragAxis(1, 'The same, down.'),
    'dragable.confine': set('dragable.confine', partName, 'The part that it stays inside.'),
    'dragable.threshold': set('dragable.threshold', partName, 'The part that the pointer must leave to start a drag.'),
    'dragable.events': set('dragable.events', partName, 'The dragable that dragging this part moves.'),
    'box.items.item': child(
      () => ITEM,
      'A child that a BOX or TABLE starts with.',
      (part, at) => new ItemScope(part, at),
    ),
    'table.items.item': same('box.items.item'),
    ...leftOut('multiple seats', 'allowed_seats'),
    ...leftOut('physics', 'physics_body'),
  },
};
