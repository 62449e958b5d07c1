import { NONE, type Index, type Program } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import type { ProgramDraft, Target } from '../draft/program.ts';
import { nearestState } from '../draft/state.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import { ACTIONS } from '../language/actions.ts';
import type { Names } from './names.ts';

const exists = (index: Index): boolean => index !== NONE;

function checkState({ model, action, at }: ProgramDraft, target: Index, { parts, report }: Names): void {
  const [name, value] = model.args as [string, number];
  const part = parts[target]!.model;
  report.spend(at.at, part.descriptions.length >> 2);
  const found = nearestState(part.descriptions, name, value);
  if (name === 'custom' || found?.value === value) return;
  const instead = `"${found?.name ?? 'default'}" ${found?.value ?? 0}`;
  const known = part.descriptions.map((state) => state.name);
  const message = `The part "${part.name}" has no state "${name}" ${value}, so it will go to ${instead}`;
  report.warn((action[1] ?? at).at, message, found ? undefined : closest(name, known));
}

/** For each action that names something of the file's: what that is, and the names there are. */
const DECLARED: Partial<Record<Program['action'], [string, (theme: ThemeDraft) => Iterable<string>]>> = {
  PLAY_SAMPLE: ['sample', ({ samples }) => samples.keys()],
  PLAY_TONE: ['tone', ({ model }) => Object.keys(model.tones)],
  PLAY_VIBRATION: ['vibration', ({ vibrations }) => vibrations],
  RUN_PLUGIN: ['plugin', ({ model }) => Object.keys(model.plugins)],
};

function checkDeclared({ model, action: [, name] }: ProgramDraft, { theme, report }: Names): void {
  const [kind, list] = DECLARED[model.action] ?? [];
  if (!list || !name) return;
  const known = [...list(theme)];
  report.spend(name.at, known.length >> 2);
  if (!known.includes(name.text)) report.warn(name.at, `There is no ${kind} "${name.text}"`, closest(name.text, known));
}

/** edje_cc keeps only a target's number, so after a change of action that number is read in the other list. */
function resolveTarget(target: Target, wanted: 'parts' | 'programs', names: Names): Index {
  const { list = wanted, text, at } = target;
  const index = list === 'parts' ? names.part(target) : names.program(target);
  if (list === wanted || index === NONE) return index;
  // EFL takes a program's number modulo their count. edje_cc refuses a part's number that is too large.
  const actual = wanted === 'programs' ? index % names.programs.length : index;
  const found = names[wanted][actual];
  const result = found ? `its number selects "${found.model.name}"` : 'it is ignored';
  names.report.warn(at, `"${text}" is the target of an action that was replaced; among the ${wanted}, ${result}`);
  return found ? actual : NONE;
}

function resolveTargets(draft: ProgramDraft, names: Names): Index[] {
  const { action } = draft.model;
  if (action === 'NONE') return [];
  const { targets: kind, needsTarget } = ACTIONS[action];
  if (needsTarget && draft.targets.size === 0) {
    names.report.warn((draft.action[0] ?? draft.at).at, `This ${action} has no target, so it changes nothing`);
  }
  if (!kind) return [];
  const targets = Array.from(draft.targets.values(), (target) => resolveTarget(target, kind, names));
  return targets.filter(exists);
}

export function resolveProgram(draft: ProgramDraft, names: Names): Program {
  const { model, signal = '', source = '' } = draft;
  const targets = resolveTargets(draft, names);
  if (model.action === 'STATE_SET') for (const target of targets) checkState(draft, target, names);
  checkDeclared(draft, names);
  // The numbers among these actions' values are all parts.
  const namesParts = model.action === 'PARAM_COPY' || model.action === 'PARAM_SET';
  const args = namesParts ? model.args.map((one) => (typeof one === 'number' ? names.partAt(one) : one)) : model.args;
  const after = Array.from(draft.after, ([key, name]) => names.program(name, key)).filter(exists);
  return { ...model, signal, source, args, targets, after };
}
