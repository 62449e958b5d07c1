import type { Description } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Mistake } from '../diagnostics/report.ts';
import type { Word } from '../source/word.ts';
import { inheritDescription } from './description.ts';
import { COPY_COST, type PartScope } from './part.ts';
import type { ProgramDraft } from './program.ts';

/** Of the states called `name`, the one whose value is nearest. The first is "default", whatever its name. */
export function nearestState(states: readonly Description[], name: string, value: number): Description | undefined {
  let nearest = name === 'default' ? states[0] : undefined;
  for (const state of states) {
    if (state.name !== name) continue;
    if (!nearest || Math.abs(state.value - value) < Math.abs(nearest.value - value)) nearest = state;
  }
  return nearest;
}

/** An open `description` block. */
export class StateScope {
  readonly part: PartScope;
  model: Description;
  /** The sides that `anchors` has tied so far. */
  readonly anchored = new Set<string>();
  readonly #at: Word;
  readonly #links: ProgramDraft[] = [];
  #isNamed = false;

  constructor(part: PartScope, at: Word) {
    this.part = part;
    this.model = part.addDescription(at);
    this.#at = at;
  }

  get #states(): Description[] {
    return this.part.model.descriptions;
  }

  /** Handles `state:`. If the part has that state already, the rest of the block adds to it. */
  identify(name: Word, value: number): void {
    if (name.text === 'custom') throw new Mistake(name.at, 'The state name "custom" is kept for scripts');
    if (this.#states.length > 1 || (name.text === 'default' && value === 0)) return this.#takeName(name, value);
    const message = `A part's first state is its default, so "${name.text}" ${value} is taken as "default" 0`;
    this.part.group.report.warn(name.at, message);
    this.part.draft.isMisnamed = true;
    this.model.name = name.text;
  }

  /** Handles the short form, `"name";`. */
  rename(name: Word): void {
    this.#takeName(name, this.model.value);
  }

  #takeName({ text, at }: Word, value: number): void {
    if (!text) this.part.group.report.warn(at, "This state's name is empty");
    this.#isNamed = true;
    this.#become(text, value);
  }

  /** Handles a number after the short form. As in edje_cc, that starts another state, and leaves one of value 0 behind. */
  revalue(value: number, at: Word): void {
    const { name } = this.model;
    if (value === this.model.value) return;
    this.model = this.part.addDescription(at);
    this.#become(name, value);
  }

  #become(name: string, value: number): void {
    const states = this.#states;
    const namesake = states.find((state) => state.name === name && state.value === value);
    if (!namesake) return void Object.assign(this.model, { name, value });
    if (namesake === this.model) return;
    if (this.model === states.at(-1)) states.pop();
    this.model = namesake;
  }

  inherit(name: Word, value: number): void {
    const { report } = this.part.group;
    const states = this.#states;
    if (states.length === 1) return report.warn(name.at, "A part's first state has nothing to inherit from");
    const parent = nearestState(states, name.text, value);
    if (!parent) {
      const names = states.map((state) => state.name);
      throw new Mistake(name.at, `This part has no state "${name.text}" above this one`, closest(name.text, names));
    }
    if (parent.value !== value) {
      report.warn(name.at, `There is no state "${name.text}" ${value}; the nearest, ${parent.value}, is inherited`);
    }
    report.spend(name.at, COPY_COST / 4 + (states.length >> 2));
    Object.assign(this.model, inheritDescription(this.model, parent, this.part.model.type));
  }

  /** A program that sets this state. */
  addLink(at: Word): ProgramDraft {
    const { group } = this.part;
    const link = group.makeProgram(at);
    group.links.push(link);
    this.#links.push(link);
    return link;
  }

  /** The link that is being written. */
  link(at: Word): ProgramDraft {
    return this.#links.at(-1) ?? this.addLink(at);
  }

  close(): void {
    const { name, value } = this.model;
    const part = this.part.model.name;
    for (const link of this.#links) {
      Object.assign(link.model, { action: 'STATE_SET', args: [name, value] });
      link.targets.set(part, { ...link.at, text: part });
    }
    if (!name && !this.#isNamed)
      throw new Mistake(this.#at.at, 'This part has its default state, so this description needs a "state"');
  }
}
