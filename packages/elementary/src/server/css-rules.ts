// Cuts our own style sheets down to what some markup needs. It reads what our compiler and our views write, not any CSS.

export interface Rule {
  /** The selectors, or the one condition of an at-rule. */
  selectors: string[];
  body: string;
}

/** Calls `visit` for each character that is in no string, with the number of brackets that are open around it. */
function scan(css: string, visit: (character: string, at: number, depth: number) => void): void {
  let depth = 0;
  for (const { 0: token, index } of css.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*.*?\*\/|\\.|[{}()[\],]/gs)) {
    if (token.length > 1) continue;
    if ('})]'.includes(token)) depth--;
    visit(token, index, depth);
    if ('{(['.includes(token)) depth++;
  }
}

export function rulesOf(css: string): Rule[] {
  const rules: Rule[] = [];
  let selectors: string[] = [];
  let start = 0;
  scan(css, (character, at, depth) => {
    if (depth > 0 || !'{},'.includes(character)) return;
    const text = css.slice(start, at).trim();
    start = at + 1;
    if (character !== '}') return void selectors.push(text);
    rules.push({ selectors, body: text });
    selectors = [];
  });
  return rules;
}

export const textOfRules = (rules: Rule[]): string =>
  rules.map(({ selectors, body }) => `${selectors.join()}{${body}}`).join('');

/** Gives the classes and ids that occur in our own HTML, as `.name` and `#name`. */
export function namesIn(html: string): Set<string> {
  const names = new Set<string>();
  for (const [tag] of html.matchAll(/<[^/][^>]*>/g)) {
    for (const [, attribute, value] of tag.matchAll(/ (class|id)="([^"]*)"/g)) {
      for (const name of value!.split(' ')) names.add((attribute === 'id' ? '#' : '.') + name);
    }
  }
  return names;
}

/** Whether a selector could match where only these classes and ids occur. It errs towards yes. */
export function mayMatch(selector: string, names: Set<string>): boolean {
  const [, before, kind, inside, after] = /^(.*)(:[\w-]+)\(([^()]*)\)(.*)$/s.exec(selector) ?? [];
  if (kind === undefined) {
    const needed = selector.replace(/\[[^\]]*\]/g, '').match(/[.#][\w-]+(?![\w\\-])|!/g) ?? [];
    return needed.every((name) => names.has(name));
  }
  // What `:not()`, `:host()` and `::slotted()` name need not be in this tree. "!" stands for what cannot match.
  const holds = !/^:(is|where)$/.test(kind) || inside!.split(',').some((each) => mayMatch(each, names));
  return mayMatch(`${before}${holds ? '' : '!'} ${after}`, names);
}

/** Leaves out the rules that cannot match. Until script runs no class changes, so they would never apply. */
export const neededRules = (rules: Rule[], names: Set<string>): Rule[] =>
  rules.flatMap((rule) => {
    if (rule.selectors[0]!.startsWith('@')) return [rule];
    const selectors = rule.selectors.filter((selector) => mayMatch(selector, names));
    return selectors.length > 0 ? [{ ...rule, selectors }] : [];
  });
