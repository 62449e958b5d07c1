import { define, type PartType } from '@elementary-dom/model';
import type { GroupDraft } from '../draft/group.ts';
import { PartScope } from '../draft/part.ts';
import { ProgramScope } from '../draft/program.ts';
import { all, constant, flag, keyword, many, onByDefault, pair, text, whole, word } from './arguments.ts';
import { LEFT_OUT_TYPES, PART, PART_TYPES } from './part.ts';
import { PROGRAM } from './program.ts';
import { accepted, child, leftOut, run, same, set, verbatim, type Block, type Row, type Rows } from './table.ts';

const rename: Block<GroupDraft>['named'] = (group, name) => group.rename(name);

const part = (type: PartType, doc: string, leftOutAs?: string): Row<GroupDraft> =>
  child(
    () => PART,
    doc,
    (group, at) => {
      if (leftOutAs) group.theme.leaveOut(leftOutAs, at);
      return new PartScope(group, at, type);
    },
  );

const SHORT_PARTS: Rows<GroupDraft> = Object.fromEntries([
  ...PART_TYPES.map((type) => [`parts.${type.toLowerCase()}`, part(type, `A part of type ${type}.`)]),
  ...Object.entries(LEFT_OUT_TYPES).map(([type, feature]) => [
    `parts.${type.toLowerCase()}`,
    part('SPACER', `Not supported (${feature}): it becomes a SPACER.`, feature),
  ]),
]);

const limit = (axis: 'horizontal' | 'vertical', doc: string): Row<GroupDraft> =>
  run(all(text(), whole(1, 0xffff)), doc, ({ model, report }, [name, value], input) => {
    model.limits = { ...model.limits, [axis]: [...model.limits[axis], { name, value }] };
    report.spend(input.name.at, model.limits[axis].length);
  });

const leftOutIfOn = (feature: string): Row<GroupDraft> =>
  run(flag, `Not supported (${feature}).`, ({ theme }, on, { name }) => on && theme.leaveOut(feature, name));

const setMouse = (group: GroupDraft, on: boolean): boolean => (group.mouseEvents = on);
const setInheritsScript = (group: GroupDraft, on: boolean): boolean => (group.inheritsScript = on);

export const GROUP: Block<GroupDraft> = {
  title: 'group',
  anywhere: ['program', 'programs', 'script', 'target_group'],
  named: rename,
  close: (group) => group.close(),
  rows: {
    name: run(word('name'), 'What it is opened by.', rename),
    alias: run(word('name'), 'Another name for it. May be repeated.', (group, name) =>
      group.theme.aliases.set(name.text, { name, group }),
    ),
    inherit: run(
      word('group'),
      'Copies an earlier group. A part or program of the same name adds to the copy.',
      (group, name) => group.inherit(name),
    ),
    inherit_only: run(onByDefault, 'Leaves it out of the output.', (group, on) => (group.inheritOnly = on)),
    inherit_script: run(onByDefault, 'Merges its script with those that it inherits.', setInheritsScript),
    noinherit_script: run(constant(false), 'Its script replaces the inherited one. The default.', setInheritsScript),
    part_remove: run(many(word('part')), 'Drops inherited parts.', (group, names) =>
      names.forEach((name) => group.removePart(name)),
    ),
    program_remove: run(many(word('program')), 'Drops inherited programs.', (group, names) =>
      names.forEach((name) => group.removeProgram(name)),
    ),
    min: set('min', pair(whole(0)), 'The least size that it declares.'),
    max: set('max', pair(whole(0)), 'The greatest size that it declares; 0 for none.'),
    orientation: set('orientation', keyword('auto', 'ltr', 'rtl'), 'The direction that it was drawn for.'),
    broadcast_signal: set('broadcastSignal', flag, 'Whether its signals reach its GROUP parts. Default 1.'),
    broadcast: set('broadcastSignal', constant(true), '`broadcast_signal: 1`'),
    nobroadcast: set('broadcastSignal', constant(false), '`broadcast_signal: 0`'),
    mouse_events: run(flag, 'The default for the parts that follow. Default 1.', setMouse),
    mouse: run(constant(true), '`mouse_events: 1`', setMouse),
    nomouse: run(constant(false), '`mouse_events: 0`', setMouse),
    program_source: run(text('source'), 'The default `source` of the programs that follow.', (group, source) => {
      group.programSource = source;
    }),
    target_group: run(all(text(), many(word('target'))), 'A name for a list of targets.', (group, [name, targets]) =>
      group.targetGroups.set(name, targets),
    ),
    'data.item': run(pair(text('text')), 'A key and a value that the page can read.', ({ model }, [key, value]) =>
      define(model.data, key, value),
    ),
    'limits.horizontal': limit('horizontal', 'A width at which it sends `limit,NAME,over` or `limit,NAME,below`.'),
    'limits.vertical': limit('vertical', 'The same, for a height.'),
    script: verbatim("Embryo variables and functions for the group's programs.", (group, tokens, name) =>
      group.setScript(tokens, name),
    ),
    script_recursion: set('scriptRecursion', flag, 'Whether its script may be entered again while it runs.'),
    'parts.part': part('IMAGE', 'A part. Later ones are drawn over earlier ones.'),
    ...SHORT_PARTS,
    'parts.alias': run(
      all(text('alias'), text('part')),
      'Another name for a part or a `part:child` path.',
      ({ model }, [alias, to]) => define(model.partAliases, alias, to),
    ),
    'programs.program': child(
      () => PROGRAM,
      'What to do on a signal.',
      (group, at) => new ProgramScope(group, group.addProgram(group.makeProgram(at))),
    ),
    program: same('programs.program'),
    skip_namespace_validation: accepted(flag, "Turns off edje_cc's `-N` check, which is never made here."),
    lua_script_only: leftOutIfOn('Lua scripts'),
    script_only: leftOutIfOn('script_only'),
    use_custom_seat_names: leftOutIfOn('multiple seats'),
    ...leftOut('Lua scripts', 'lua_script'),
    ...leftOut('physics', 'physics'),
    ...leftOut('3D parts', 'scene_size'),
  },
};
