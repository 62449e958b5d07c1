import { define, EdjeLoadError, trimGroup, type Group, type Sparse } from '@elementary-dom/model';
import { mendParts } from '@elementary-dom/model/formats';
import { validateGroup } from '@elementary-dom/model/validate';
import type { Report } from '../diagnostics/report.ts';
import type { GroupDraft } from '../draft/group.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import type { Word } from '../source/word.ts';
import { Names } from './names.ts';
import { resolvePart, type Inner } from './parts.ts';
import type { Pictures } from './pictures.ts';
import { resolveProgram } from './programs.ts';
import { Scripts } from './script.ts';
import { checkGroupSize } from './storage-limits.ts';

/** Validates a group that is large, or that has items or nested parts, which inheritance and `spread` can multiply. */
function checked(group: Group, { name, report }: GroupDraft, pictures: Pictures): Sparse<Group> {
  if (report.failed) return {};
  const stored = trimGroup(group);
  const isLarge = checkGroupSize(stored, name!.at, report);
  if (!isLarge && !group.parts.some(({ items, nestedChildren }) => items.length + nestedChildren > 0)) return stored;
  try {
    return validateGroup(stored, pictures.counts);
  } catch (error) {
    if (!(error instanceof EdjeLoadError)) throw error;
    report.error(name!.at, error.message, undefined, error.code);
    return {};
  }
}

/** The names that close a loop of groups. It keeps its own stack, since a chain may be longer than the call stack. */
function findLoops(inner: Map<GroupDraft, Inner[]>, followsAll: boolean): Word[] {
  const closers: Word[] = [];
  const states = new Map<GroupDraft, 'open' | 'done'>();
  const unvisited = new Map(
    Array.from(inner, ([group, held]) => [group, held.filter(([, , isDirect]) => followsAll || isDirect)]),
  );
  for (const start of inner.keys()) {
    for (const way = [start]; way.length > 0;) {
      const group = way.at(-1)!;
      const [next, name] = unvisited.get(group)?.pop() ?? [];
      states.set(group, next ? 'open' : 'done');
      if (!next || !name) way.pop();
      else if (!states.has(next)) way.push(next);
      else if (states.get(next) === 'open') closers.push(name);
    }
  }
  return closers;
}

/** edje_cc follows neither items nor aliases, so a loop through one of those costs only the groups that reach it. */
function reportLoops(inner: Map<GroupDraft, Inner[]>, report: Report): void {
  const refused = findLoops(inner, false);
  for (const { at, text } of refused)
    report.error(at, `The group "${text}" ends up inside itself`, undefined, 'RECURSIVE_REFERENCE');
  if (refused.length > 0) return;
  for (const { at, text } of findLoops(inner, true))
    report.warn(at, `The group "${text}" ends up inside itself, so it cannot be opened`);
}

function resolveAliases({ aliases, groups, model, report }: ThemeDraft): void {
  for (const [alias, { name, group }] of aliases) {
    const target = group.name?.text ?? '';
    if (group.inheritOnly || alias === target) continue;
    if (groups.get(target) !== group)
      report.warn(name.at, `This alias is dropped: another group has replaced "${target}"`);
    else define(model.groupAliases, alias, target);
  }
}

/** Fills in the file's groups and their aliases. `done` is called after each group. */
export function resolveGroups(theme: ThemeDraft, pictures: Pictures, done: (count: number) => void): void {
  const scripts = new Scripts();
  const innerGroups = new Map<GroupDraft, Inner[]>();
  resolveAliases(theme);
  let count = 0;
  for (const [name, draft] of theme.groups) {
    done(count++);
    if (draft.inheritOnly) continue;
    const names = new Names(draft, pictures);
    const inner: Inner[] = [];
    const parts = names.parts.map((part) => resolvePart(part, names, inner));
    for (const index of mendParts(parts)) {
      const message = `The clip_to, confine or events of "${parts[index]!.name}" leads back to it, and is dropped`;
      theme.report.warn(names.parts[index]!.at.at, message);
    }
    const programs = names.programs.map((program) => resolveProgram(program, names));
    const script = scripts.compile(draft, names);
    define(theme.model.groups, name, checked({ ...draft.model, parts, programs, script }, draft, pictures));
    innerGroups.set(draft, inner);
  }
  reportLoops(innerGroups, theme.report);
}
