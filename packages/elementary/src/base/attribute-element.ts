import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { attributeNameOf, readAttribute, type AttributeValue } from '../view/attributes.ts';

interface AttributeDeclaration extends PropertyDeclaration {
  fallback?: AttributeValue;
}

/**
 * Declares a property that is stored in its attribute (`unitFormat` in `unit-format`), as those of HTML's elements are.
 * `fallback` gives its type, and its value while the attribute is absent or malformed.
 */
export const attribute = (fallback: AttributeValue): AttributeDeclaration => ({ fallback });

function defineAccessor(prototype: object, name: string, fallback: AttributeValue): void {
  const key = attributeNameOf(name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    enumerable: true,
    get(this: Element): AttributeValue {
      return readAttribute(this, key, fallback);
    },
    set(this: Element, value?: AttributeValue | null) {
      if (typeof fallback === 'boolean') this.toggleAttribute(key, value === '' || !!value);
      else if (value === null || value === undefined) this.removeAttribute(key);
      else this.setAttribute(key, String(value));
    },
  });
}

/** Lit's element, with properties that are declared by `attribute()`. They cost an instance nothing. */
export class AttributeElement extends ReactiveElement {
  static {
    // What pops up must be drawn before it can be placed, so a second update is no mistake. Only Lit's development build warns.
    this.disableWarning?.('change-in-update');
  }

  protected static override finalize(): void {
    const own: Record<string, AttributeDeclaration> = Object.hasOwn(this, 'properties') ? this.properties : {};
    for (const [name, declaration] of Object.entries(own)) {
      if (declaration.fallback === undefined) continue;
      defineAccessor(this.prototype, name, declaration.fallback);
      Object.assign(declaration, { attribute: attributeNameOf(name), noAccessor: true });
    }
    super.finalize();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const property = name.replace(/-./g, (dashed) => dashed[1]!.toUpperCase());
    const options: AttributeDeclaration | undefined = (
      this.constructor as typeof ReactiveElement
    ).elementProperties.get(property);
    if (options?.fallback === undefined) super.attributeChangedCallback(name, old, value);
    if (old !== value) this.requestUpdate();
  }
}
