import { runDefaultActions } from '../support/default-action.ts';
import { focusedElement, lineage } from '../support/flat-tree.ts';
import { findStop } from './find.ts';
import type { Side } from './geometry.ts';
import { chainOf, hasArrows, isAllowed, overrideOf, rulesMayApply } from './rules.ts';
import { spareArrows } from './spare-arrow.ts';
import { neighbourOf, scopeOf, tabOrder } from './tab-order.ts';

const SIDES = new Map<string, Side>([
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right'],
]);

/** Puts the browser's starting point at an end of `scope`, so that its own Tab goes on from there. */
function leave(scope: Element, backwards: boolean): void {
  const edge = document.createElement('span');
  edge.tabIndex = -1;
  edge.style.position = 'fixed';
  (scope === document.documentElement ? document.body : scope)[backwards ? 'prepend' : 'append'](edge);
  edge.focus({ preventScroll: true });
  setTimeout(() => edge.remove());
}

/** With nothing focused only the browser knows where Tab starts, so its choice is corrected afterwards. */
function correctEntry(backwards: boolean): void {
  const correct = (): void => {
    const landed = focusedElement();
    if (!landed) return;
    const container = lineage(landed).findLast((at) => chainOf(at).length > 0);
    const end = backwards ? -1 : 0;
    if (container && tabOrder(container, { natural: true }).at(end) === landed) tabOrder(container).at(end)?.focus();
    else if (!isAllowed(landed)) neighbourOf(landed, backwards ? -1 : 1)?.focus();
  };
  addEventListener('focusin', correct, { once: true, capture: true });
  setTimeout(() => removeEventListener('focusin', correct, true));
}

function onTab(event: KeyboardEvent, from: HTMLElement | undefined): void {
  if (!from) return correctEntry(event.shiftKey);
  const wanted = findStop(from, event.shiftKey ? 'previous' : 'next');
  // The browser knows stops that a script cannot see, such as the fields of a date input.
  if (wanted === neighbourOf(from, event.shiftKey ? -1 : 1, true)) return;
  if (!wanted) return leave(scopeOf(from), event.shiftKey);
  event.preventDefault();
  wanted.focus();
}

function caretCanMove(field: HTMLInputElement | HTMLTextAreaElement, side: Side): boolean {
  const { selectionStart, selectionEnd, value } = field;
  if (selectionStart === null || selectionStart !== selectionEnd) return true;
  const towardsStart = side === 'up' || side === (field.matches(':dir(rtl)') ? 'right' : 'left');
  return towardsStart ? selectionStart > 0 : selectionStart < value.length;
}

/** HTML's own controls use arrows without cancelling them. */
function controlUses(element: HTMLElement, side: Side): boolean {
  const vertical = side === 'up' || side === 'down';
  if (element instanceof HTMLTextAreaElement) return caretCanMove(element, side);
  if (element instanceof HTMLSelectElement) return vertical;
  if (!(element instanceof HTMLInputElement))
    return element.isContentEditable && !(vertical && element.ariaMultiLine === 'false');
  if (/^(button|checkbox|color|file|image|reset|submit)$/.test(element.type)) return false;
  if (/^(text|search|url|tel|password|email)$/.test(element.type)) return !vertical && caretCanMove(element, side);
  return element.type !== 'range' || !vertical;
}

function onArrow(event: KeyboardEvent, from: HTMLElement | undefined, side: Side): void {
  if (event.shiftKey || (from && controlUses(from, side))) return;
  const line = lineage(from ?? document.body);
  const outermost = line.findLast(hasArrows);
  // A modal dialog inside the area narrows it.
  const area = outermost && line.find((at) => at === outermost || at.matches(':modal'));
  if (!area && !line.some((at) => overrideOf(at, side))) return;
  const wanted = from ? findStop(from, side, area) : area && tabOrder(area)[0];
  if (!wanted) return;
  event.preventDefault();
  wanted.focus();
}

export function onKeyDown(event: KeyboardEvent): void {
  const side = SIDES.get(event.key);
  // WebKitGTK has no key name for Shift+Tab.
  if (!side && event.key !== 'Tab' && event.code !== 'Tab') return;
  if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  runDefaultActions(event);
  if (event.defaultPrevented && !spareArrows.has(event)) return;
  const from = focusedElement();
  if (!rulesMayApply(from ?? document.body)) return;
  if (side) onArrow(event, from, side);
  else onTab(event, from);
}
