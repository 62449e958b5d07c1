// This file gathers a group's elements and rules, and writes them out.
import { NONE, type Index } from '@elementary-dom/model';
import type { Case, Choices, Condition } from './choices.ts';
import { hashOf, nodeClass, stateClass, type CssNode, type Role } from '../../core/css-group.ts';

/** These are CSS properties by their hyphenated names. One that is undefined is not set. */
export type Declarations = Record<string, string | undefined | false | 0>;

/** This stands for the group's class until the sheet is complete. No value can hold it. */
export const ID = '\0';

/** This is the group's own element, in place of an index into the nodes. */
export const ROOT = -1;

/** This is an element, or with `suffix` something of it or in it, such as "::after". */
export interface Target {
  node: number;
  suffix?: string;
  /** With this, it is the target only while the group's element matches the selector. */
  state?: string;
}

/** This records how a target's properties differ between cases, so that transitions can be written for them. */
export interface Variation extends Target {
  cases: Case<Declarations>[];
  properties: string[];
}

export const block = (declarations: Declarations): string =>
  Object.entries(declarations)
    .flatMap(([property, value]) => (value ? `${property}:${value}` : []))
    .join(';');

function conditionCss({ part, states }: Condition): string {
  const classes = states.map((state) => `.${stateClass(part, state)}`);
  return classes.length > 1 ? `:is(${classes.join()})` : classes[0]!;
}

export class Sheet {
  readonly nodes: CssNode[] = [];
  readonly variations: Variation[] = [];
  readonly #choices: Choices;
  /** These hold in every case, by selector. */
  readonly #bases = new Map<string, Declarations>();
  readonly #rules: string[] = [];

  constructor(choices: Choices) {
    this.#choices = choices;
  }

  addNode(role: Role, parent: number, part: Index = NONE, always = 0, filled = 0): number {
    return this.nodes.push([role, parent, part, always, filled]) - 1;
  }

  /**
   * Gives the selector of a target while the group's element matches `state`. States add no specificity, so the order of
   * the rules decides. The depth is exact, since the same group may stand inside itself.
   */
  selector({ node, suffix = '', state: own = '' }: Target, more = ''): string {
    const state = own && more.includes(',') ? `${own}:is(${more})` : own + more;
    if (node === ROOT) return `.${ID}${state && `:where(${state})`}${suffix}`;
    let path = '>';
    for (let at = this.nodes[node]![1]; at !== ROOT; at = this.nodes[at]![1]) path += '*>';
    return `${state && `:where(${state})${path}`}.${nodeClass(ID, node)}${suffix}`;
  }

  set(target: Target, declarations: Declarations): void {
    const selector = this.selector(target);
    this.#bases.set(selector, { ...this.#bases.get(selector), ...declarations });
  }

  sets(target: Target, property: string): boolean {
    return !!this.#bases.get(this.selector(target))?.[property];
  }

  addRule(css: string): void {
    this.#rules.push(css);
  }

  /** Writes the first case as the target's base, and a rule for each other case in which that would be wrong. */
  setCases(target: Target, cases: Case<Declarations>[]): void {
    const [first, ...others] = cases as [Case<Declarations>, ...Case<Declarations>[]];
    const valueOf = (declarations: Declarations, property: string): string => declarations[property] || 'unset';
    const properties = [...new Set(cases.flatMap(({ value }) => Object.keys(value)))].filter((property) =>
      others.some(({ value }) => valueOf(value, property) !== valueOf(first.value, property)),
    );
    // A target with a state of its own must override the rules that were written for the same element before it.
    if (target.state) this.addRule(`${this.selector(target)}{${block(first.value)}}`);
    else this.set(target, first.value);
    if (properties.length === 0) return;
    this.variations.push({ ...target, cases, properties });
    const written: [Condition[], Declarations][] = [];
    for (const each of others) {
      const wrong = properties.filter((property) => {
        let inForce = [valueOf(first.value, property)];
        for (const [conditions, declarations] of written) {
          const odds = conditions.map((condition) => this.#choices.howOften(condition, each));
          if (!declarations[property] || odds.includes('never')) continue;
          inForce = [...(odds.includes('sometimes') ? inForce : []), declarations[property]];
        }
        return inForce.some((value) => value !== valueOf(each.value, property));
      });
      if (wrong.length === 0) continue;
      const declarations = Object.fromEntries(wrong.map((property) => [property, valueOf(each.value, property)]));
      written.push([each.conditions, declarations]);
      this.addRule(`${this.selector(target, each.conditions.map(conditionCss).join(''))}{${block(declarations)}}`);
    }
  }

  get #text(): string {
    const bases = [...this.#bases].flatMap(([selector, declarations]) =>
      block(declarations) ? `${selector}{${block(declarations)}}` : [],
    );
    return [...bases, ...this.#rules].join('');
  }

  mentions(css: string): boolean {
    return this.#text.includes(css);
  }

  finish(): { id: string; css: string } {
    const text = this.#text;
    const id = `e${hashOf(text + JSON.stringify(this.nodes))}`;
    return { id, css: text.replaceAll(ID, id) };
  }
}
