import { DEFAULT_GROUP, define, MAX_PARTS, MAX_PROGRAMS, type Group } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Mistake, type Report } from '../diagnostics/report.ts';
import type { Word } from '../source/word.ts';
import type { Token } from '../source/token.ts';
import { mergeScripts } from './merge-scripts.ts';
import { COPY_COST, copyPart, type PartDraft } from './part.ts';
import { combineLinks, copyProgram, inNativeOrder, newProgram, type ProgramDraft } from './program.ts';
import type { ThemeDraft } from './theme.ts';

/** A group as it is being written. Its `model` lacks the parts, the programs and the script. */
export class GroupDraft {
  readonly theme: ThemeDraft;
  readonly report: Report;
  readonly at: Word;
  readonly model: Group = { ...DEFAULT_GROUP, data: {}, partAliases: {}, unsupported: [] };
  name: Word | undefined;
  inheritOnly = false;
  inheritsScript = false;
  /** What new parts and programs start with. */
  mouseEvents = true;
  programSource: string | undefined;
  readonly targetGroups = new Map<string, Word[]>();
  readonly parts = new Set<PartDraft>();
  readonly partsByName = new Map<string, PartDraft>();
  readonly programs = new Set<ProgramDraft>();
  readonly programsByName = new Map<string, ProgramDraft>();
  /** The names in the `after` of removed programs. edje_cc stops checking that these exist. */
  readonly uncheckedPrograms = new Set<string | symbol>();
  /** The programs of `link` blocks, which join `programs` when the group ends. */
  readonly links: ProgramDraft[] = [];
  script: Token[] | undefined;
  readonly #inheritedScripts: Token[][] = [];
  #programCount = 0;
  #nextRank = 0;

  constructor(theme: ThemeDraft, at: Word) {
    this.theme = theme;
    this.report = theme.report;
    this.at = at;
  }

  rename(name: Word): void {
    if (this.name) return this.report.warn(name.at, `This group is already named "${this.name.text}"; that name stays`);
    if (this.theme.groups.delete(name.text)) {
      this.report.warn(name.at, `There is already a group named "${name.text}"; this one replaces it`);
    }
    this.theme.groups.set((this.name = name).text, this);
  }

  addPart(part: PartDraft): PartDraft {
    this.report.spend(part.at.at, COPY_COST);
    this.report.limit(part.at.at, this.parts.add(part).size, MAX_PARTS, 'parts in one group');
    if (part.model.name && !this.partsByName.has(part.model.name)) this.partsByName.set(part.model.name, part);
    return part;
  }

  removePart(name: Word): void {
    const part = this.partsByName.get(name.text);
    if (!part) return this.#nothingToRemove('part', name, this.partsByName.keys());
    this.parts.delete(part);
    this.partsByName.delete(name.text);
  }

  /** A program that is not yet in the group, named as edje_cc names one. */
  makeProgram(at: Word): ProgramDraft {
    const name = `program_${(this.#programCount++).toString(16).toUpperCase()}`;
    this.report.spend(at.at, COPY_COST);
    this.report.limit(at.at, this.#programCount, MAX_PROGRAMS, 'programs in one group');
    return newProgram(at, name, this.programSource);
  }

  /** Puts a program behind the others. edje_cc does that again whenever its signal or source changes. */
  addProgram(program: ProgramDraft): ProgramDraft {
    program.rank = this.#nextRank++;
    this.programs.add(program);
    return program;
  }

  removeProgram(name: Word): void {
    const program = this.programsByName.get(name.text);
    if (!program) return this.#nothingToRemove('program', name, this.programsByName.keys());
    for (const next of program.after.keys()) this.uncheckedPrograms.add(next);
    this.programs.delete(program);
    this.programsByName.delete(name.text);
  }

  #nothingToRemove(kind: string, { text, at }: Word, names: Iterable<string>): void {
    this.report.warn(at, `There is no ${kind} "${text}" to remove`, closest(text, names));
  }

  setScript(tokens: Token[], name: Word): void {
    const own = this.#ownScript;
    if (own) this.report.warn(name.at, 'This group already has a script; the two are joined');
    this.script = own ? [...own, ...tokens] : tokens;
    this.report.spend(name.at, this.script.length);
  }

  get #ownScript(): Token[] | undefined {
    return this.script === this.#inheritedScripts.at(-1) ? undefined : this.script;
  }

  inherit({ text, at }: Word): void {
    const { groups, aliases } = this.theme;
    const parent = aliases.get(text)?.group ?? groups.get(text);
    if (parent === this) throw new Mistake(at, 'A group cannot inherit from itself');
    if (!parent) throw new Mistake(at, `There is no group "${text}" above this one`, closest(text, groups.keys()));
    this.#inheritSettings(parent, at);
    for (const part of parent.parts) this.addPart(copyPart(part, this.report, at));
    for (const program of inNativeOrder(parent.programs)) {
      this.makeProgram(program.at);
      this.report.spend(at, program.targets.size + program.after.size);
      const copy = this.addProgram(copyProgram(program));
      if (!this.programsByName.has(copy.model.name)) this.programsByName.set(copy.model.name, copy);
    }
    if (!parent.script) return;
    if (this.#ownScript) this.report.warn(at, `The script of "${text}" replaces this group's own, which comes first`);
    this.#inheritedScripts.push((this.script = parent.script));
  }

  /** As in edje_cc, `max`, `broadcast_signal` and `script_recursion` are not passed on. */
  #inheritSettings(parent: GroupDraft, at: Token): void {
    const [own, { min, orientation, limits, unsupported }] = [this.model, parent.model];
    for (const record of ['data', 'partAliases'] as const) {
      const entries = Object.entries(parent.model[record]);
      for (const [name, value] of entries) define(own[record], name, value);
      this.report.spend(at, entries.length);
    }
    own.min = min;
    own.orientation = orientation;
    own.limits = {
      horizontal: [...own.limits.horizontal, ...limits.horizontal],
      vertical: [...own.limits.vertical, ...limits.vertical],
    };
    own.unsupported = [...new Set([...own.unsupported, ...unsupported])];
    this.report.spend(at, own.limits.horizontal.length + own.limits.vertical.length + parent.targetGroups.size);
    this.mouseEvents = parent.mouseEvents;
    this.inheritsScript ||= parent.inheritsScript;
    this.programSource = parent.programSource ?? this.programSource;
    for (const [name, targets] of parent.targetGroups) this.targetGroups.set(name, targets);
  }

  close(): void {
    this.theme.group = undefined;
    for (const program of combineLinks(this.links)) this.addProgram(program);
    if (this.inheritsScript && this.#inheritedScripts.length > 0) {
      const scripts = [...this.#inheritedScripts, this.#ownScript ?? []];
      for (const { length } of scripts) this.report.spend(this.at.at, length);
      this.script = mergeScripts(scripts);
    }
    if (!this.name) throw new Mistake(this.at.at, 'This group has no name');
  }
}
