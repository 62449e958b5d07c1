import { completeGroup, EdjeLoadError, lookUp, type EdjeFile, type Group } from '@elementary-dom/model';
import { warn } from '../util/report.ts';
import type { CssGroup, PrecompiledFile } from './css-group.ts';
import { designFontSize } from './web-settings.ts';
import { hooks } from './hooks.ts';
import { createMatcher, type Matcher } from './matcher.ts';

/** This describes all that is worked out once for a group, and shared by its instances. */
export interface Plan {
  file: EdjeFile;
  /** This is the group's own name, also when it was opened by an alias. */
  name: string;
  group: Group;
  partIndexes: Map<string, number>;
  /** These are the parts that clip another in some state. They paint nothing and hear no pointer. */
  clippers: Set<number>;
  match: Matcher;
  /** If the group's scaled lengths follow the page's font, this is the size that they are written for. Otherwise it is 0. */
  fontSize: number;
  /** This is `null` for a group that needs the solver, and unset until that is known. */
  css?: CssGroup | null;
}

const plans = new WeakMap<EdjeFile, Map<string, Plan>>();

const ownName = (file: EdjeFile, name: string): string =>
  Object.hasOwn(file.groups, name) ? name : (lookUp(file.groupAliases, name) ?? name);

/** Tells whether a file has a group or alias of this name. It reads no group. */
export const hasGroup = (file: EdjeFile, name: string): boolean => Object.hasOwn(file.groups, ownName(file, name));

function createPlan(file: EdjeFile, name: string): Plan {
  const stored = lookUp(file.groups, name);
  if (!stored) throw new EdjeLoadError('UNKNOWN_COLLECTION', `the file has no group "${name}"`);
  const group = completeGroup(stored);
  const partIndexes = new Map<string, number>();
  const clippers = new Set<number>();
  group.parts.forEach((part, index) => {
    if (!partIndexes.has(part.name)) partIndexes.set(part.name, index);
    for (const { clipTo } of [part, ...part.descriptions]) clippers.add(clipTo);
  });
  if (group.unsupported.length > 0) {
    warn('unsupported', `Group "${name}" runs without what is not supported: ${group.unsupported.join(', ')}.`);
  }
  return {
    file,
    name,
    group,
    partIndexes,
    clippers,
    match: createMatcher(group.programs),
    fontSize: designFontSize(file, group),
  };
}

export function planOf(file: EdjeFile, nameOrAlias: string): Plan {
  const name = ownName(file, nameOrAlias);
  const ofFile = plans.get(file) ?? new Map<string, Plan>();
  const plan = ofFile.get(name) ?? createPlan(file, name);
  plans.set(file, ofFile.set(name, plan));
  return plan;
}

/** Gives the group's style sheet and template, unless it needs the solver or nothing is there to compile it. */
export function cssGroupOf(plan: Plan): CssGroup | undefined {
  const { file, name } = plan;
  if (plan.css === undefined) {
    const carried = lookUp((file as PrecompiledFile).cssGroups ?? {}, name);
    if (carried !== undefined) plan.css = carried;
    else if (hooks.compileGroup) plan.css = hooks.compileGroup(file, name) ?? null;
  }
  return plan.css ?? undefined;
}
