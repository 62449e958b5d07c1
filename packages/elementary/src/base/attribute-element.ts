import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';

type Value = string | number | boolean;

interface AttributeDeclaration extends PropertyDeclaration {
  fallback?: Value;
}

/**
 * Declares a property that is stored in its attribute (`unitFormat` in `unit-format`), as those of HTML's elements are.
 * `fallback` gives its type, and its value while the attribute is absent or malformed.
 */
export const attribute = (fallback: Value): AttributeDeclaration => ({ fallback });

/** A finite number, or `fallback` for anything else. */
export function toNumber<Fallback>(value: unknown, fallback: Fallback): number | Fallback {
  const number = typeof value === 'string' && !/^-?[\d.]+(e[+-]?\d+)?$/i.test(value) ? NaN : Number(value ?? NaN);
  return Number.isFinite(number) ? number : fallback;
}

const kebab = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

function defineAccessor(prototype: object, name: string, fallback: Value): void {
  const key = kebab(name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    enumerable: true,
    get(this: Element): Value {
      const text = this.getAttribute(key);
      if (text === null) return fallback;
      return typeof fallback === 'number' ? toNumber(text, fallback) : typeof fallback === 'boolean' || text;
    },
    set(this: Element, value?: Value | null) {
      if (typeof fallback === 'boolean') this.toggleAttribute(key, value === '' || !!value);
      else if (value === null || value === undefined) this.removeAttribute(key);
      else this.setAttribute(key, String(value));
    },
  });
}

/** Lit's element, with properties that are declared by `attribute()`. They cost an instance nothing. */
export class AttributeElement extends ReactiveElement {
  protected static override finalize(): void {
    const own: Record<string, AttributeDeclaration> = Object.hasOwn(this, 'properties') ? this.properties : {};
    for (const [name, declaration] of Object.entries(own)) {
      if (declaration.fallback === undefined) continue;
      defineAccessor(this.prototype, name, declaration.fallback);
      Object.assign(declaration, { attribute: kebab(name), noAccessor: true });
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
