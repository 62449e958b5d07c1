import { ProgramScope } from '../draft/program.ts';
import { ACTIONS, LEFT_OUT_ACTIONS } from './actions.ts';
import { all, api, convert, keyword, many, optional, text, word, type Input } from './arguments.ts';
import { child, leftOut, run, same, set, verbatim, type Block } from './table.ts';
import { delay, transition } from './timing.ts';

const actionName = { ...keyword(...Object.keys(ACTIONS), ...LEFT_OUT_ACTIONS.keys()), usage: 'ACTION [values]' };

const filter = convert(all(text('part or state'), optional(text('state'), undefined)), ([first, state]) =>
  state === undefined ? { part: '', state: first } : { part: first, state },
);

function setAction(program: ProgramScope, name: string, input: Input): void {
  const draft = program.beginAction(input.name);
  const feature = LEFT_OUT_ACTIONS.get(name);
  if (feature) {
    input.theme.leaveOut(feature, input.name);
    while (input.left > 0) input.take();
    draft.action = [];
    draft.targets.clear();
    return void Object.assign(draft.model, { action: 'NONE', args: [] });
  }
  const { values } = ACTIONS[name as keyof typeof ACTIONS];
  input.usage = `${name} ${values.usage}`;
  Object.assign(draft.model, { action: name, args: values.read(input) });
  draft.action = input.words;
}

const rename: Block<ProgramScope>['named'] = (program, name) => program.rename(name);

export const PROGRAM: Block<ProgramScope> = {
  title: 'program',
  named: rename,
  close: (program) => program.close(),
  rows: {
    name: run(word('name'), 'What `after`, ACTION_STOP and scripts call it.', rename),
    signal: run(text('glob'), 'The signals that start it.', (program, glob) => program.listen('signal', glob)),
    source: run(text('glob'), 'The sources that they must come from.', (program, glob) =>
      program.listen('source', glob),
    ),
    filter: set('filter', filter, "Runs only while a part (by default the signal's source) is in a state."),
    in: set('delay', delay, 'Seconds to wait, and up to how many more at random.'),
    action: run(actionName, 'What it does: see Actions.', setAction),
    transition: set(
      'transition',
      transition,
      'Makes STATE_SET take time: see Curves. CURRENT starts from where the part is.',
    ),
    targets: run(many(word('name')), 'The parts or programs that it acts on. May be repeated.', (program, names) =>
      program.addTargets(names),
    ),
    target: same('targets'),
    target_groups: run(many(word('name')), 'Targets by the name of their `target_group`.', (program, names) =>
      names.forEach((name) => program.addTargetGroup(name)),
    ),
    groups: same('target_groups'),
    after: run(word('program'), 'A program to run when it ends. May be repeated.', ({ draft }, next) =>
      draft.after.set(next.text, next),
    ),
    api: set('api', api, 'A name and a note for code generators.'),
    script: verbatim(
      'Embryo statements to run, with the signal in `sig` and its source in `src`.',
      (program, tokens, name) => {
        const draft = program.beginAction(name);
        draft.script = tokens.some(({ kind }) => kind !== 'mark') ? tokens : undefined;
        if (draft.script) Object.assign(draft.model, { action: 'SCRIPT', args: [] });
      },
    ),
    sequence: child(
      () => PROGRAM,
      'Programs that follow one another. Each `action` or `script` in it starts the next.',
      ({ group, draft }) => new ProgramScope(group, draft, true),
    ),
    ...leftOut('Lua scripts', 'lua_script'),
  },
};
