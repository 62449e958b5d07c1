// A part's CSS depends on the states of other parts. This file finds which of them matter, and tries each combination.
import type { Description, Group, Index } from '@elementary-dom/model';
import { findState } from '../../core/states.ts';
import { Misfit } from './misfit.ts';

const MOST_CASES = 256;
/** This bounds the time that a hostile group can take. */
const MOST_STEPS = 150_000;

/** Parts that the same programs change are always in step. An option is one of those programs, or none yet. */
interface Gang {
  options: number[];
}

/** This holds while the part is in one of the states. */
export interface Condition {
  part: Index;
  states: number[];
}

/** A case is one combination of states. Of a list of cases, the last whose conditions all hold is the one in force. */
export interface Case<T> {
  conditions: Condition[];
  /** These are the options that are left to each gang that was asked about. */
  left: Map<Gang, number[]>;
  /** These are the parts whose states told it from the other cases. */
  deciders: Index[];
  value: T;
}

export const mapCases = <From, To>(cases: Case<From>[], change: (value: From) => To): Case<To>[] =>
  cases.map((each) => ({ ...each, value: change(each.value) }));

/** Gives what matters of a state to the one who asks. States with equal keys need no cases of their own. */
export type StateKey = (state: Description) => unknown;

interface Run extends Omit<Case<unknown>, 'value'> {
  /** For each fork so far, this holds the branch that was taken and how many there are. */
  path: [branch: number, count: number][];
  depth: number;
  memo: Map<string, unknown>;
}

export class Choices {
  readonly #group: Group;
  readonly #gangs: Gang[];
  /** For each part, this gives the index of its state under each option of its gang. */
  readonly #states: number[][];
  readonly #splits = new Map<StateKey, number[][][]>();
  /** These results are the same in every case. */
  readonly #lasting = new Map<string, unknown>();
  #run!: Run;
  #dependsOnStates = false;
  #steps = 0;

  constructor(group: Group) {
    const gangs = new Map<string, Gang>();
    const changers: number[][] = group.parts.map(() => []);
    group.programs.forEach(({ action, targets }, index) => {
      if (action === 'STATE_SET') for (const target of targets) changers[target]?.push(index);
    });
    this.#group = group;
    this.#states = group.parts.map((model, index) => [
      0,
      ...changers[index]!.map((program) => {
        const state = findState({ model }, ...(group.programs[program]!.args as [string, number]));
        return state ? model.descriptions.indexOf(state) : 0;
      }),
    ]);
    this.#gangs = changers.map((programs, index) => {
      const name = programs.join();
      if (!gangs.has(name)) gangs.set(name, { options: [...this.#states[index]!.keys()] });
      return gangs.get(name)!;
    });
  }

  /** Lists the states that a part can get into. */
  reachable(part: Index): Description[] {
    return [...new Set(this.#states[part])].map((state) => this.#group.parts[part]!.descriptions[state]!);
  }

  /** Runs `compute` with every part in its default state. */
  atFirst<T>(compute: () => T): T {
    return this.cases(compute, true)[0]!.value;
  }

  /** Runs `compute` once for each combination of the states that it asks for. */
  cases<T>(compute: () => T, stopsAtFirst = false): Case<T>[] {
    const found: Case<T>[] = [];
    const outer = this.#run;
    try {
      for (let path: Run['path'] = []; ; path.at(-1)![0]++) {
        if (found.length === MOST_CASES) throw new Misfit(undefined, 'state', 'it depends on too many states');
        this.#run = { conditions: [], left: new Map(), deciders: [], path, depth: 0, memo: new Map() };
        const { conditions, left, deciders } = this.#run;
        found.push({ conditions, left, deciders, value: compute() });
        path = path.slice(0, path.findLastIndex(([branch, count]) => branch < count - 1) + 1);
        if (path.length === 0 || stopsAtFirst) return found;
      }
    } finally {
      this.#run = outer;
    }
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MOST_STEPS) throw new Misfit(undefined, 'parts', 'the group takes too long to compile');
  }

  /** Tells whether `test` holds in every case. */
  always(test: () => unknown): boolean {
    return this.cases(test).every(({ value }) => value);
  }

  /** Inside `cases`, gives a part's state. Only what `keyOf` covers may be read from it. */
  stateOf(part: Index, keyOf: StateKey): Description {
    this.spend(1);
    const run = this.#run;
    const gang = this.#gangs[part]!;
    const states = this.#states[part]!;
    const all = this.#split(part, keyOf);
    const left = run.left.get(gang);
    const branches = left
      ? all.map((branch) => branch.filter((option) => left.includes(option))).filter((branch) => branch.length > 0)
      : all;
    if (branches.length > 1) {
      const [taken] = (run.path[run.depth++] ??= [0, branches.length]);
      const options = branches[taken]!;
      run.left.set(gang, options);
      run.deciders.push(part);
      // The first branch needs no condition, because each of the others overrides it.
      if (taken) run.conditions.push({ part, states: [...new Set(options.map((option) => states[option]!))] });
    }
    this.#dependsOnStates ||= all.length > 1;
    return this.#group.parts[part]!.descriptions[states[(run.left.get(gang) ?? gang.options)[0]!]!]!;
  }

  /** Inside `cases`, computes something once for each case, or once for all if it reads no state that varies. */
  memoized<T>(name: string, compute: () => T): T {
    const { memo } = this.#run;
    if (this.#lasting.has(name)) return this.#lasting.get(name) as T;
    if (!memo.has(name)) {
      const before = this.#dependsOnStates;
      this.#dependsOnStates = false;
      const value = compute();
      if (!this.#dependsOnStates) {
        this.#lasting.set(name, value);
        this.#dependsOnStates = before;
        return value;
      }
      memo.set(name, value);
    }
    this.#dependsOnStates = true;
    return memo.get(name) as T;
  }

  /** Tells whether a condition holds in all, some or none of the combinations that a case stands for. */
  howOften({ part, states }: Condition, { left }: Case<unknown>): 'always' | 'sometimes' | 'never' {
    const gang = this.#gangs[part]!;
    const holds = (left.get(gang) ?? gang.options).map((option) => states.includes(this.#states[part]![option]!));
    return holds.includes(false) ? (holds.includes(true) ? 'sometimes' : 'never') : 'always';
  }

  /** Lists the parts that must change their state to get from one case to another. */
  changesBetween(first: Case<unknown>, second: Case<unknown>): Index[] {
    return first.deciders.filter((part) => {
      const gang = this.#gangs[part]!;
      return !first.left.get(gang)!.some((option) => (second.left.get(gang) ?? gang.options).includes(option));
    });
  }

  /** Sorts options by the key of the part's state. The default state has no class, so its branch comes first. */
  #split(part: Index, keyOf: StateKey): number[][] {
    if (!this.#splits.has(keyOf)) this.#splits.set(keyOf, []);
    const splits = this.#splits.get(keyOf)!;
    if (splits[part]) return splits[part];
    const states = this.#states[part]!;
    const keys = this.#group.parts[part]!.descriptions.map((state) => JSON.stringify(keyOf(state)));
    const options = this.#gangs[part]!.options.toSorted((a, b) => states[a]! - states[b]!);
    const keyAt = (option: number): string => keys[states[option]!]!;
    return (splits[part] = [...new Set(options.map(keyAt))].map((key) =>
      options.filter((option) => keyAt(option) === key),
    ));
  }
}
