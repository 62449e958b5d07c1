import { lineage } from '../support/flat-tree.ts';

export const DIRECTIONS = ['next', 'previous', 'up', 'down', 'left', 'right'] as const;
export type FocusDirection = (typeof DIRECTIONS)[number];

/** What a script has said about one element. Where it said nothing, the element's `data-focus-*` attributes speak. */
interface Rules extends Partial<Record<FocusDirection, Element | null>> {
  chain?: Element[];
  allow?: boolean;
  treeAllow?: boolean;
  arrows?: boolean;
}

const scripted = new WeakMap<Element, Rules>();
let anyScripted = false;

export function setRules(element: Element, rules: Rules): void {
  anyScripted = true;
  scripted.set(element, { ...scripted.get(element), ...rules });
}

const ANY_RULE = [...DIRECTIONS, 'chain', 'allow', 'tree-allow', 'arrows'].map((name) => `[data-focus-${name}]`).join();

/** Lets a page without rules skip all the work. */
export function rulesMayApply(element: Element): boolean {
  const roots = new Set(lineage(element).map((ancestor) => ancestor.getRootNode() as ParentNode));
  return anyScripted || [...roots].some((root) => root.querySelector(ANY_RULE));
}

function referencedBy(element: Element, attribute: string): Element[] {
  const ids = element.getAttribute(attribute)?.match(/\S+/g);
  if (!ids || !element.isConnected) return [];
  const root = element.getRootNode() as Document | ShadowRoot;
  return ids.flatMap((id) => root.getElementById(id) ?? []);
}

export const chainOf = (container: Element): Element[] =>
  scripted.get(container)?.chain ?? referencedBy(container, 'data-focus-chain');

export function overrideOf(element: Element, direction: FocusDirection): Element | null {
  const override = scripted.get(element)?.[direction];
  return override === undefined ? (referencedBy(element, `data-focus-${direction}`)[0] ?? null) : override;
}

export const allows = (element: Element): boolean =>
  scripted.get(element)?.allow ?? element.getAttribute('data-focus-allow') !== 'false';

export const allowsTree = (element: Element): boolean =>
  scripted.get(element)?.treeAllow ?? element.getAttribute('data-focus-tree-allow') !== 'false';

export const hasArrows = (element: Element): boolean =>
  scripted.get(element)?.arrows ?? (element.getAttribute('data-focus-arrows') ?? 'false') !== 'false';

/** A widget's own flag also covers the controls in its shadow root, but not its children. */
export function isAllowed(element: Element): boolean {
  for (let at: Element | undefined = element; at; at = (at.getRootNode() as ShadowRoot).host as Element | undefined) {
    if (!allows(at)) return false;
    if (!at.isConnected) break;
  }
  return lineage(element).every(allowsTree);
}
