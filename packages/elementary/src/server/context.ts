// Finds in parsed HTML what a widget in the browser finds in the DOM around it.
import { toNumber } from '../support/numbers.ts';
import type { Theme } from '../theme/theme.ts';
import { themeStyleOf } from '../view/attributes.ts';
import { childNodesOf, hasAttribute, isElement, labelTextOf, spokenTextOf, textOf } from '../view/source.ts';
import type { Context } from '../view/view.ts';
import type { ParsedElement } from './parse.ts';
import { isFormControl, viewOf } from './views.ts';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The first result of `read` that is not `undefined`, from an element upwards. */
export function inherit<Value>(
  element: ParsedElement,
  read: (each: ParsedElement) => Value | undefined,
): Value | undefined {
  for (let each: ParsedElement | undefined = element; each; each = each.outer) {
    const value = read(each);
    if (value !== undefined) return value;
  }
  return undefined;
}

function isRightToLeft(element: ParsedElement): boolean | undefined {
  const direction = element.getAttribute('dir')?.toLowerCase();
  if (direction === 'auto') return RIGHT_TO_LEFT.test(/\p{L}/u.exec(textOf([element]))?.[0] ?? '');
  return direction === 'rtl' || (direction === 'ltr' ? false : undefined);
}

/** A disabled fieldset spares what is in its first legend. */
function isInDisabledFieldset(element: ParsedElement): boolean {
  for (let child = element; child.parentElement; child = child.parentElement) {
    const parent = child.parentElement;
    if (parent.localName !== 'fieldset' || !hasAttribute(parent, 'disabled')) continue;
    if (child !== childNodesOf(parent).find((node) => isElement(node) && node.localName === 'legend')) return true;
  }
  return false;
}

const isDisabled = (element: ParsedElement): boolean =>
  inherit(element, (each) => (viewOf(each) && hasAttribute(each, 'disabled')) || undefined) ??
  (isFormControl(element) && isInDisabledFieldset(element));

const referredTo = (element: ParsedElement, attribute: string): ParsedElement[] =>
  (element.getAttribute(attribute)?.split(/\s+/) ?? []).flatMap((id) => element.tree.getElementById(id) ?? []);

function labelsOf(element: ParsedElement): ParsedElement[] {
  const named = referredTo(element, 'aria-labelledby');
  if (named.length > 0 || !isFormControl(element) || hasAttribute(element, 'aria-label')) return named;
  const around = inherit(element, (each) => (each.localName === 'label' ? each : undefined));
  const isLabelled = around?.tree === element.tree && !hasAttribute(around, 'for');
  return [...(isLabelled ? [around] : []), ...element.tree.labelsFor(element.getAttribute('id') ?? '')];
}

/** The scale factor that the element or one of ours around it states, or 0 for the engine's. */
export const scaleOf = (element: ParsedElement): number =>
  Math.max(0, inherit(element, (each) => (viewOf(each) && toNumber(each.getAttribute('scale'), 0)) || undefined) ?? 0);

export function contextOf(element: ParsedElement, theme: Theme): Context {
  const spoken = (elements: ParsedElement[]): string =>
    elements
      .map((each) => spokenTextOf(childNodesOf(each), element))
      .join(' ')
      .trim();
  return {
    element,
    theme,
    themeStyle: themeStyleOf(element),
    disabled: isDisabled(element),
    mirrored: inherit(element, isRightToLeft) ?? false,
    label: labelTextOf(element),
    outerLabel: spoken(labelsOf(element)),
    description: spoken(referredTo(element, 'aria-describedby')),
  };
}
