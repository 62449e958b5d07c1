// What a view may read of the page's markup. The DOM's nodes fit these types, and a server wraps its parser's to fit.

export interface SourceNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly firstChild: SourceNode | null;
  readonly nextSibling: SourceNode | null;
}

export interface SourceElement extends SourceNode {
  readonly localName: string;
  readonly parentElement: SourceElement | null;
  /** The DOM's elements have these two, by which plain text is read with no object made for its nodes. */
  readonly firstElementChild?: unknown;
  readonly textContent?: string | null;
  getAttribute(name: string): string | null;
}

const ELEMENT = 1;
const TEXT = 3;

export const isElement = (node: SourceNode): node is SourceElement => node.nodeType === ELEMENT;

export const hasAttribute = (element: SourceElement, name: string): boolean => element.getAttribute(name) !== null;

export function childNodesOf(parent: SourceNode): SourceNode[] {
  const nodes = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** The name of the slot that a child asks for. It is empty for the default slot. */
export const slotOf = (node: SourceNode): string => (isElement(node) && node.getAttribute('slot')) || '';

function rawTextOf(node: SourceNode, isSpoken: boolean, except?: SourceNode): string {
  if (node.nodeType === TEXT) return node.nodeValue!;
  if (!isElement(node) || node === except || hasAttribute(node, 'hidden')) return '';
  if (/^(script|style)$/.test(node.localName) || (isSpoken && node.getAttribute('aria-hidden') === 'true')) return '';
  const spoken = isSpoken && (node.getAttribute('aria-label') || node.getAttribute('alt'));
  if (spoken || node.localName === 'br') return ` ${spoken || ''} `;
  return childNodesOf(node).reduce((text, child) => text + rawTextOf(child, isSpoken, except), '');
}

const collapse = (text: string): string => text.replace(/[\t\n\f\r ]{2,}|[\t\n\f\r]/g, ' ').trim();

/** The text that these nodes show, with its white space collapsed. */
export const textOf = (nodes: SourceNode[]): string => collapse(nodes.map((node) => rawTextOf(node, false)).join(''));

/** What a screen reader says for these nodes, which includes the names of images. It leaves out the node `except`. */
export const spokenTextOf = (nodes: SourceNode[], except?: SourceNode): string =>
  collapse(nodes.map((node) => rawTextOf(node, true, except)).join(''));

const holdsOnlyText = (element: SourceElement): boolean => element.firstElementChild === null;

/** The children that ask for the slot of this name. */
export function slottedIn(element: SourceElement, name: string): SourceNode[] {
  if (name && holdsOnlyText(element)) return [];
  const nodes = [];
  for (let node = element.firstChild; node; node = node.nextSibling) if (slotOf(node) === name) nodes.push(node);
  return nodes;
}

/** The children that are in no named slot. They are a widget's label. */
export const labelNodesOf = (element: SourceElement): SourceNode[] => slottedIn(element, '');

/** The text of a widget's label, as it shows or with `read` as it is spoken. */
export const labelTextOf = (element: SourceElement, read = textOf): string =>
  holdsOnlyText(element) ? collapse(element.textContent!) : read(labelNodesOf(element));

/** The names of the slots that the children fill. */
export const slotNamesOf = (element: SourceElement): string[] =>
  holdsOnlyText(element) ? [] : childNodesOf(element).map(slotOf).filter(Boolean);
