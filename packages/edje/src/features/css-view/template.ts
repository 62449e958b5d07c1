// This file makes a group's elements. Groups that need the same ones are cloned from one fragment.
import { nodeClass, type CssGroup } from '../../core/css-group.ts';
import type { Instance } from '../../core/instance.ts';
import { partNames } from '../../dom/color.ts';
import { MultiplyFilter } from '../../dom/multiply-filter.ts';
import { showSlot } from '../../dom/slots.ts';

export type Elements = (HTMLElement | undefined)[];

const KEPT_FRAGMENTS = 64;

const fragments = new WeakMap<CssGroup, Map<string, DocumentFragment>>();

export function createNode({ parts }: Instance, group: CssGroup, node: number): HTMLElement {
  const [role, , index] = group.nodes[node]!;
  const part = parts[index]!;
  const element = role === 'tint' ? new MultiplyFilter(undefined, 'feFlood').element : document.createElement('div');
  element.setAttribute('class', nodeClass(group.id, node));
  if (role === 'shape' || role === 'text' || role === 'content')
    element.setAttribute('part', partNames(part.model.name));
  if (role === 'text' && part.slot !== undefined) showSlot(element, part.slot);
  return element as HTMLElement;
}

/** Gives a copy of the elements that are `needed`. */
export function cloneNodes(instance: Instance, group: CssGroup, needed: boolean[]): Node {
  const known = fragments.get(group) ?? new Map<string, DocumentFragment>();
  const key = JSON.stringify(needed.map((is, node) => is && (instance.parts[group.nodes[node]![2]]?.slot ?? 1)));
  let fragment = known.get(key);
  if (!fragment) {
    fragment = new DocumentFragment();
    const elements: Elements = [];
    group.nodes.forEach(([, parent], node) => {
      if (needed[node]) (elements[parent] ?? fragment!).append((elements[node] = createNode(instance, group, node)));
    });
    if (known.size >= KEPT_FRAGMENTS) known.clear();
    fragments.set(group, known.set(key, fragment));
  }
  return fragment.cloneNode(true);
}

/** Finds the elements of a group that was cloned, or that a server wrote. */
export function findNodes({ id, nodes }: CssGroup, parent: Element, found: Elements = []): Elements {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const name = child.getAttribute('class');
    const node = name?.startsWith(`${id}-`) ? Number(name.slice(id.length + 1)) : -1;
    const role = nodes[node]?.[0];
    if (role) found[node] = child as HTMLElement;
    if (role === 'box' || role === 'wrapper') findNodes({ id, nodes } as CssGroup, child, found);
  }
  return found;
}

/** Adds a missing element in the template's order, which is the order for reading and for the Tab key. */
export function insertNode(group: CssGroup, root: HTMLElement, elements: Elements, node: number): void {
  const [, parent] = group.nodes[node]!;
  const next = elements.find((other, at) => other && at > node && group.nodes[at]![1] === parent);
  (elements[parent] ?? root).insertBefore(elements[node]!, next ?? null);
}

/** WebKit does not see a filter's colour change while it is hidden, and would go on painting the old one. */
export function renewFlood(event: Event): void {
  event.stopPropagation();
  const flood = (event.currentTarget as Element).querySelector('feFlood')!;
  flood.replaceWith(flood.cloneNode());
}
