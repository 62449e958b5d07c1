// The element in a shadow root that carries a widget's role, name, state and focus.
//
// A role in ElementInternals is invisible to test tools such as Playwright, and a `role` or `tabindex` that the host
// sets on itself breaks hydration in React and Vue. An inner element has neither fault. A `<button>` adds about 7 ms of
// processor time to creating 1,000 widgets in Chromium, no more than a `<div role>`, and brings its keys and `disabled`.
// An `<input type="range">` adds about 120 ms, so a slider is better served by a `<div role="slider">`.
import type { Markup, MarkupList } from '../support/markup.ts';
import { hasAttribute } from './source.ts';
import type { Context } from './view.ts';

/** What the page says about the host that is true of its control. */
export const FORWARDED_ARIA = [
  'current',
  'description',
  'expanded',
  'haspopup',
  'invalid',
  'keyshortcuts',
  'pressed',
].map((name) => `aria-${name}`);

export interface ControlOptions extends Omit<Markup, 'id'> {
  /** Its accessible name, where the page gives none. Without this, a control that holds the label is named by that. */
  name?: string;
}

/**
 * The markup of a control, which is named, described and disabled as its host is. Give a control that takes the focus a
 * `tabindex`, since Safari focuses no `<button>` without one.
 *
 * With `holdsGroup` it is as large as the widget. Otherwise it lies over the widget's start, beside the group. That suits
 * a label that may hold links, which a role such as "checkbox" would hide from screen readers.
 */
export function control(context: Context, { name: ownName, attributes: own, ...rest }: ControlOptions): MarkupList {
  const { element, disabled, outerLabel, description } = context;
  const hostName =
    (element.getAttribute('aria-labelledby') && outerLabel) || element.getAttribute('aria-label') || outerLabel;
  const canBeDisabled = /^(button|input|select|textarea)$/.test(rest.tag);
  const attributes: Markup['attributes'] = {
    part: 'control',
    class: rest.holdsGroup ? 'holder' : 'beside',
    'aria-label': (!hostName && ownName) || null,
    'aria-labelledby': hostName ? 'name' : null,
    // A dialog passes over a host that only delegates its focus.
    autofocus: hasAttribute(element, 'autofocus'),
    ...own,
  };
  for (const name of FORWARDED_ARIA) {
    const value = element.getAttribute(name);
    if (value !== null) attributes[name] = value;
  }
  if (description) attributes['aria-description'] = description;
  if (disabled) Object.assign(attributes, canBeDisabled ? { disabled } : { 'aria-disabled': 'true', tabindex: null });
  return [
    { ...rest, id: 'control', attributes },
    // A search by label finds the host through its attribute or its `<label>`, so an `aria-label` here would be a second match.
    hostName && { id: 'name', tag: 'span', attributes: { hidden: true, title: hostName } },
  ];
}
