type Member = Element & { required: boolean };

/** By form, root or `<elm-radio-group>`, then by name. */
const groups = new WeakMap<Node, Map<string, RadioSet<never>>>();

/** The radios of one name in one form, or outside any form in one tree, or of no name in one `<elm-radio-group>`. */
export class RadioSet<Radio extends Member> {
  readonly members = new Set<Radio>();
  chosen?: Radio;
  /** Whether a member is required and none is chosen, as of the last `recheck`. */
  isMissing = false;
  readonly #required = new Set<Radio>();
  readonly #scope: Node;
  readonly #name: string;
  #isSettling = false;

  static of<Radio extends Member>(scope: Node, name: string): RadioSet<Radio> {
    if (!groups.has(scope)) groups.set(scope, new Map());
    const named = groups.get(scope) as unknown as Map<string, RadioSet<Radio>>;
    if (!named.has(name)) named.set(name, new RadioSet(scope, name));
    return named.get(name)!;
  }

  private constructor(scope: Node, name: string) {
    this.#scope = scope;
    this.#name = name;
  }

  add(radio: Radio): void {
    this.members.add(radio);
    if (radio.required) this.#required.add(radio);
  }

  remove(radio: Radio): void {
    this.members.delete(radio);
    this.#required.delete(radio);
    if (this.chosen === radio) this.chosen = undefined;
    if (!this.members.size) groups.get(this.#scope)!.delete(this.#name);
  }

  /** Brings `isMissing` up to date, and says whether it changed. */
  recheck(): boolean {
    const was = this.isMissing;
    this.isMissing = this.#required.size > 0 && !this.chosen;
    return this.isMissing !== was;
  }

  /** The members in tree order. */
  inOrder(): Radio[] {
    const members = [...this.members];
    if (members.length < 50) {
      return members.sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    }
    // Comparing two siblings walks the ones between, so a large group is quicker to pick out of its tree.
    const all = (members[0]!.getRootNode() as ParentNode).querySelectorAll<Radio>(members[0]!.localName);
    return [...all].filter((radio) => this.members.has(radio));
  }

  /** Calls `place` once, in a microtask, however often the group changes before then. */
  whenSettled(place: (radios: Radio[]) => void): void {
    if (this.#isSettling) return;
    this.#isSettling = true;
    queueMicrotask(() => {
      this.#isSettling = false;
      place(this.inOrder());
    });
  }
}
