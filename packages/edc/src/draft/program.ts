import { DEFAULT_PROGRAM, type Program } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Mistake } from '../diagnostics/report.ts';
import type { Word } from '../source/word.ts';
import type { Token } from '../source/token.ts';
import type { GroupDraft } from './group.ts';

/** The name of a program's target. Its list is the one that the action before it works on, if there was one. */
export type Target = Word & { list?: 'parts' | 'programs' };

export interface ProgramDraft {
  at: Word;
  model: Program;
  /** Unlike the model's, these tell one that was never written from an empty one. */
  signal: string | undefined;
  source: string | undefined;
  /** Among programs with the same kind of pattern, a lower rank comes first. */
  rank: number;
  /** What stands for it when it is a sequence's step and has no name. Inherited copies share it. */
  identity: symbol;
  /** Where `action` was written, and the words after it. */
  action: readonly Word[];
  targets: Map<string, Target>;
  after: Map<string | symbol, Word>;
  script: Token[] | undefined;
  /** Whether a later program of the same name adds to this one, as it does to an inherited one. */
  isExtendable: boolean;
}

export const newProgram = (at: Word, name: string, source: string | undefined): ProgramDraft => ({
  at,
  model: { ...DEFAULT_PROGRAM, name },
  signal: undefined,
  source,
  rank: 0,
  identity: Symbol(name),
  action: [],
  targets: new Map(),
  after: new Map(),
  script: undefined,
  isExtendable: false,
});

export const copyProgram = (program: ProgramDraft): ProgramDraft => ({
  ...program,
  model: { ...program.model },
  targets: new Map(program.targets),
  after: new Map(program.after),
  isExtendable: true,
});

const PLAIN = /^[^*?[\\]*$/;
const ENDING = /^[*?][^*?[\\]*$/;

function patternKind({ signal, source }: ProgramDraft): number {
  if (signal === undefined || source === undefined) return signal === source ? 3 : 0;
  if (PLAIN.test(signal) && PLAIN.test(source)) return 1;
  return ENDING.test(signal) && ENDING.test(source) ? 2 : 0;
}

/** edje_cc numbers programs by their kind of pattern first, and those that one signal starts run in that order. */
export const inNativeOrder = (programs: Iterable<ProgramDraft>): ProgramDraft[] =>
  Array.from(programs, (program) => ({ program, kind: patternKind(program) }))
    .sort((a, b) => a.kind - b.kind || a.program.rank - b.program.rank)
    .map(({ program }) => program);

/** Links that set the same state on the same signal, in the same way, are one program. */
export function combineLinks(links: readonly ProgramDraft[]): ProgramDraft[] {
  const combined = new Map<string, ProgramDraft>();
  for (const link of links) {
    if (link.signal === undefined) continue;
    const key = JSON.stringify([link.signal, link.source ?? '', link.model.args, link.model.transition]);
    const first = combined.get(key) ?? link;
    combined.set(key, first);
    for (const [name, word] of link.targets) first.targets.set(name, word);
    for (const [name, word] of link.after) first.after.set(name, word);
  }
  return [...combined.values()];
}

/** An open `program` or `sequence` block. */
export class ProgramScope {
  readonly group: GroupDraft;
  draft: ProgramDraft;
  /** In a sequence: the program that it is in, and the one that the step in hand comes after. */
  readonly #head: ProgramDraft | undefined;
  #previous: ProgramDraft | undefined;
  #hasAction = false;

  constructor(group: GroupDraft, draft: ProgramDraft, isSequence = false) {
    this.group = group;
    this.draft = draft;
    this.#head = isSequence ? draft : undefined;
  }

  get model(): Program {
    return this.draft.model;
  }

  /** In a sequence, each action or script is a new program that follows the last. */
  beginAction(at: Word): ProgramDraft {
    if (!this.#head) {
      const isSecond = this.#hasAction && (at.text !== 'script' || this.model.action !== 'SCRIPT');
      if (isSecond)
        this.group.report.warn(
          at.at,
          'A program has one action, so this replaces the one before it. A "sequence" runs several',
        );
      this.#hasAction = true;
      return this.draft;
    }
    this.#previous = this.draft;
    this.draft = this.group.addProgram(this.group.makeProgram(at));
    this.#previous.after.set(this.draft.identity, at);
    return this.draft;
  }

  rename(name: Word): void {
    const { programs, programsByName, report } = this.group;
    const namesake = programsByName.get(name.text);
    if (this.#previous?.after.delete(this.draft.identity)) this.#previous.after.set(name.text, name);
    if (programsByName.get(this.model.name) === this.draft) programsByName.delete(this.model.name);
    if (namesake?.isExtendable && namesake !== this.draft) {
      programs.delete(this.draft);
      this.draft = namesake;
      namesake.isExtendable = false;
      namesake.script = undefined;
      return;
    }
    this.model.name = name.text;
    if (!programsByName.has(name.text)) programsByName.set(name.text, this.draft);
    else report.warn(name.at, `There is already a program named "${name.text}"; both are kept`);
  }

  listen(to: 'signal' | 'source', pattern: string): void {
    this.draft[to] = pattern;
    this.group.addProgram(this.draft);
  }

  addTargets(targets: readonly Word[]): void {
    const { action } = this.model;
    const list = action === 'NONE' ? undefined : action === 'ACTION_STOP' ? 'programs' : 'parts';
    for (const target of targets) {
      if (!this.draft.targets.has(target.text)) this.draft.targets.set(target.text, { ...target, list });
    }
  }

  addTargetGroup({ text, at }: Word): void {
    const { targetGroups, report } = this.group;
    const targets = targetGroups.get(text);
    if (!targets) throw new Mistake(at, `There is no target_group "${text}"`, closest(text, targetGroups.keys()));
    report.spend(at, targets.length);
    this.addTargets(targets);
  }

  close(): void {
    if (this.#head) this.#head.isExtendable = true;
  }
}
