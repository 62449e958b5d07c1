import type { PropertyDeclarations } from '@lit/reactive-element';
import { theme as defaultTheme, type Theme } from '../theme/theme.ts';
import { attribute, AttributeElement } from './attribute-element.ts';
import { blurRule } from '../support/blur-rule.ts';
import { parentOf, refreshBelow } from '../support/page.ts';

/** This counts the scopes that were upgraded around other elements, which may have looked for their scope before. */
let lateScopes = 0;

/** An element whose theme and scale cover the widgets below it. */
export class Scope extends AttributeElement {
  static override properties: PropertyDeclarations = {
    theme: { attribute: false, noAccessor: true },
    scale: attribute(0),
  };

  /** The scale factor of this subtree. With 0, that of the nearest ancestor that has one, or else the engine's. */
  declare scale: number;

  #theme?: Theme;
  /** The nearest scope around it, which is known for as long as `#foundAt` equals `lateScopes`. */
  #outer: Scope | undefined;
  #foundAt = -1;

  constructor() {
    super();
    if (this.firstElementChild ?? this.shadowRoot) lateScopes++;
  }

  /** The theme of this subtree. Set it to `undefined` to follow the ancestors' again. */
  get theme(): Theme {
    return this.inherit((scope) => scope.#theme) ?? defaultTheme;
  }

  set theme(theme: Theme | undefined) {
    this.#theme = theme;
    refreshBelow(this);
  }

  override connectedCallback(): void {
    this.#foundAt = -1;
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    this.#outer = undefined;
    this.#foundAt = -1;
    super.disconnectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'scale') refreshBelow(this);
  }

  /** Inside a focus chain, this passes the focus to the stop before it. */
  override blur(): void {
    if (!blurRule.passOn?.(this)) super.blur();
  }

  /** The first truthy result of `read`, from this element upwards. */
  protected inherit<Value>(read: (scope: Scope) => Value): Value | undefined {
    let value: Value | undefined = read(this);
    for (let scope = this.#outerScope; scope && !value; scope = scope.#outerScope) value = read(scope);
    return value || undefined;
  }

  /** Outside a document an element is not told when it moves, so there it looks each time. */
  get #outerScope(): Scope | undefined {
    if (this.#foundAt === lateScopes) return this.#outer;
    let node = parentOf(this);
    while (node && !(node instanceof Scope)) node = parentOf(node);
    if (this.isConnected) [this.#outer, this.#foundAt] = [node, lateScopes];
    return node;
  }
}
