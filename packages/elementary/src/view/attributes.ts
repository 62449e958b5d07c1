import { toNumber } from '../support/numbers.ts';
import type { SourceElement } from './source.ts';

export type AttributeValue = string | number | boolean;

/** The attribute that stores a property: `unit-format` for `unitFormat`. */
export const attributeNameOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Reads an attribute as the type that `fallback` has. That stands in where the attribute is absent or malformed. */
export function readAttribute(element: SourceElement, name: string, fallback: AttributeValue): AttributeValue {
  const text = element.getAttribute(name);
  if (text === null) return fallback;
  return typeof fallback === 'number' ? toNumber(text, fallback) : typeof fallback === 'boolean' || text;
}

/** The theme style that a `style` attribute names: its first item, where that has no colon. */
export const styleNameIn = (text: string | null): string | undefined => /^([^:;]*)(;|$)/.exec(text ?? '')?.[1]!.trim();

/** The theme style that an element's attributes name. */
export const themeStyleOf = (element: SourceElement): string =>
  element.getAttribute('theme-style') || styleNameIn(element.getAttribute('style')) || 'default';
