import { findStop } from './find.ts';
import { focusedElement, lineage } from '../support/flat-tree.ts';
import { moveOnFrom } from './move-on.ts';
import {
  allows,
  allowsTree,
  chainOf,
  DIRECTIONS,
  type FocusDirection,
  hasArrows,
  isAllowed,
  overrideOf,
  setRules,
} from './rules.ts';
import { scopeOf, tabOrder } from './tab-order.ts';

function checked(direction: FocusDirection): FocusDirection {
  if (DIRECTIONS.includes(direction)) return direction;
  throw new RangeError(`"${direction}" is not a focus direction. Use one of: ${DIRECTIONS.join(', ')}.`);
}

function setChain(container: Element, members: Iterable<Element>): void {
  const chain = [...new Set(members)];
  const stranger = chain.find((member) => !lineage(member).includes(container, 1));
  if (stranger)
    throw new RangeError(`A focus chain holds only its container's descendants; <${stranger.localName}> is none.`);
  setRules(container, { chain });
}

function insertInChain(container: Element, member: Element, relative: Element | undefined, after: boolean): void {
  const chain = chainOf(container).filter((other) => other !== member && lineage(other).includes(container));
  const index = relative ? chain.indexOf(relative) : after ? chain.length - 1 : 0;
  if (relative && index < 0) throw new RangeError(`<${relative.localName}> is not in the focus chain.`);
  chain.splice(after ? index + 1 : index, 0, member);
  setChain(container, chain);
}

function setFlag(element: Element, flags: { allow: boolean } | { treeAllow: boolean }): void {
  setRules(element, flags);
  const focused = focusedElement();
  if (focused && !isAllowed(focused)) moveOnFrom(focused);
}

/** Elementary's focus rules on top of the browser's own. They work on any element, not only on widgets. */
export const focusManager = {
  /** Tab visits `members` in this order, then the container's other stops. An empty list restores the page's order. */
  setChain,
  getChain: (container: Element): Element[] => [...chainOf(container)],
  /** Adds `member` behind `after`, or at the end. */
  appendToChain: (container: Element, member: Element, after?: Element): void =>
    insertInChain(container, member, after, true),
  /** Adds `member` ahead of `before`, or at the start. */
  prependToChain: (container: Element, member: Element, before?: Element): void =>
    insertInChain(container, member, before, false),

  /** Sends the focus to `target` when it leaves `element` in a direction. This wins over chains and geometry. */
  setNext: (element: Element, direction: FocusDirection, target: Element | null): void =>
    setRules(element, { [checked(direction)]: target }),
  getNext: (element: Element, direction: FocusDirection): Element | null => overrideOf(element, checked(direction)),

  /** Whether `element` itself may have the focus. */
  setAllowed: (element: Element, allow: boolean): void => setFlag(element, { allow }),
  getAllowed: allows,
  /** Whether `element` and everything in it may have the focus. */
  setTreeAllowed: (element: Element, treeAllow: boolean): void => setFlag(element, { treeAllow }),
  getTreeAllowed: allowsTree,

  /** Whether arrow keys move the focus among the stops in `container`, by where they are on the screen. */
  setArrowKeys: (container: Element, arrows: boolean): void => setRules(container, { arrows }),
  getArrowKeys: hasArrows,

  /** Moves the focus as a key would, for a remote control or a gamepad. Gives the element that took it, if any. */
  move(direction: FocusDirection): HTMLElement | undefined {
    checked(direction);
    const from = focusedElement();
    const stop = from
      ? findStop(from, direction, scopeOf(from))
      : tabOrder(document.documentElement).at(direction === 'previous' ? -1 : 0);
    stop?.focus();
    return stop;
  },
};
