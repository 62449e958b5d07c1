// Reads HTML into nodes that fit `SourceElement`, each of which knows where it stands in the text.
import { defaultTreeAdapter, html as names, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { SourceElement, SourceNode } from '../view/source.ts';

/** Browsers flatten a tree at this depth, and a deeper one makes parsing slow. */
export const MAX_HTML_DEPTH = 512;

const isDeclarativeRoot = (node: Tree.ChildNode): node is Tree.Template =>
  'content' in node && node.attrs.some(({ name }) => name === 'shadowrootmode');

/** The document, or one shadow root in it. Ids and labels do not reach from one to another. */
export class ParsedTree {
  readonly elements: ParsedElement[] = [];
  readonly host: ParsedElement | undefined;
  readonly #byId = new Map<string, ParsedElement>();
  readonly #labelsFor = new Map<string, ParsedElement[]>();

  constructor(host?: ParsedElement) {
    this.host = host;
  }

  add(element: ParsedElement): void {
    this.elements.push(element);
    const id = element.getAttribute('id');
    if (id && !this.#byId.has(id)) this.#byId.set(id, element);
    const target = element.localName === 'label' && element.getAttribute('for');
    if (target) this.#labelsFor.set(target, [...this.labelsFor(target), element]);
  }

  getElementById(id: string): ParsedElement | undefined {
    return this.#byId.get(id);
  }

  labelsFor(id: string): ParsedElement[] {
    return this.#labelsFor.get(id) ?? [];
  }
}

interface ParsedNode extends SourceNode {
  nextSibling: ParsedNode | null;
}

export class ParsedElement implements SourceElement {
  readonly nodeType = 1;
  readonly nodeValue = null;
  readonly localName: string;
  readonly parentElement: ParsedElement | null;
  readonly tree: ParsedTree;
  firstChild: ParsedNode | null = null;
  nextSibling: ParsedNode | null = null;
  /** The declarative shadow root that the HTML gives it. */
  shadowTree: ParsedTree | undefined;
  readonly #node: Tree.Element;

  constructor(node: Tree.Element, parent: ParsedElement | null, tree: ParsedTree) {
    this.#node = node;
    this.localName = node.tagName;
    this.parentElement = parent;
    this.tree = tree;
  }

  /** Its parent, or the host of the shadow root that it is at the top of. */
  get outer(): ParsedElement | undefined {
    return this.parentElement ?? this.tree.host;
  }

  /** Where its tags are in the text. An element that the parser has made up has no place. */
  get place(): Tree.Element['sourceCodeLocation'] {
    return this.#node.sourceCodeLocation;
  }

  get isHtml(): boolean {
    return this.#node.namespaceURI === names.NS.HTML;
  }

  getAttribute(name: string): string | null {
    return this.#node.attrs.find((attribute) => attribute.name === name)?.value ?? null;
  }
}

/** Gives the first of the wrapped nodes. What is in an ordinary `<template>` is not on the page, and is left out. */
function wrap(nodes: Tree.ChildNode[], parent: ParsedElement | null, tree: ParsedTree): ParsedNode | null {
  const wrapped: ParsedNode[] = [];
  for (const node of nodes) {
    if (defaultTreeAdapter.isTextNode(node)) {
      wrapped.push({ nodeType: 3, nodeValue: node.value, firstChild: null, nextSibling: null });
    } else if (parent && isDeclarativeRoot(node)) {
      wrap(node.content.childNodes, null, (parent.shadowTree = new ParsedTree(parent)));
    } else if (defaultTreeAdapter.isElementNode(node)) {
      const element = new ParsedElement(node, parent, tree);
      tree.add(element);
      element.firstChild = wrap(node.childNodes, element, tree);
      wrapped.push(element);
    }
  }
  wrapped.forEach((node, index) => (node.nextSibling = wrapped[index + 1] ?? null));
  return wrapped[0] ?? null;
}

/** Parses a page or a fragment. With a `host`, the HTML is the content of that element's shadow root. */
export function parseHtml(html: string, host?: ParsedElement): ParsedTree {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush({ sourceCodeLocation }: Tree.Element): void {
      if (++depth <= MAX_HTML_DEPTH) return;
      const line = sourceCodeLocation ? ` at line ${sourceCodeLocation.startLine}` : '';
      throw new RangeError(`The HTML${line} nests elements deeper than the limit of ${MAX_HTML_DEPTH}.`);
    },
    onItemPop: () => void depth--,
  };
  const tree = new ParsedTree(host);
  // A browser's decoder takes the byte order mark away. The parser would see it as text, which starts the body.
  const text = html.replace(/^\ufeff/, ' ');
  // With scripting off, what is in a `<noscript>` is elements too.
  wrap(parse(text, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false }).childNodes, null, tree);
  return tree;
}
