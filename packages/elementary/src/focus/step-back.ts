import { focusedElement, lineage } from '../support/flat-tree.ts';
import { chainOf, isAllowed } from './rules.ts';
import { tabOrder } from './tab-order.ts';

/**
 * Passes the focus from a widget in a chain to the stop before it, or from the first stop to the last, as Elementary
 * does with a widget that is unfocused. Says whether the focus moved.
 */
export function stepBackFrom(widget: Element): boolean {
  const from = focusedElement();
  if (!from || !isAllowed(from) || (widget.getRootNode() as Document).activeElement !== widget) return false;
  const line = lineage(widget);
  const container = line.findLast((at) => chainOf(at).some((member) => line.includes(member)));
  if (!container) return false;

  const order = tabOrder(container, { marker: from });
  const index = order.indexOf(from);
  const isElsewhere = (stop: Element): boolean => !lineage(stop).includes(widget);
  const previous = [...order.slice(index + 1), ...order.slice(0, index)].findLast(isElsewhere);
  previous?.focus();
  return focusedElement() !== from;
}
