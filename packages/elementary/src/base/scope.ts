import type { PropertyDeclarations } from '@lit/reactive-element';
import { theme as defaultTheme, type Theme } from '../theme/theme.ts';
import { attribute, AttributeElement } from './attribute-element.ts';
import { blurRule } from '../support/blur-rule.ts';
import { parentOf, refreshBelow } from '../support/page.ts';

/** An element whose theme and scale cover the widgets below it. */
export class Scope extends AttributeElement {
  static override properties: PropertyDeclarations = {
    theme: { attribute: false, noAccessor: true },
    scale: attribute(0),
  };

  /** The scale factor of this subtree. With 0, that of the nearest ancestor that has one, or else the engine's. */
  declare scale: number;

  #theme?: Theme;

  /** The theme of this subtree. Set it to `undefined` to follow the ancestors' again. */
  get theme(): Theme {
    return this.inherit((scope) => scope.#theme) ?? defaultTheme;
  }

  set theme(theme: Theme | undefined) {
    this.#theme = theme;
    refreshBelow(this);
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
    for (let node = parentOf(this); node && !value; node = parentOf(node)) {
      if (node instanceof Scope) value = read(node);
    }
    return value || undefined;
  }
}
