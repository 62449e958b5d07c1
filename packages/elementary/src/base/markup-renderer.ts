import { attributeText, type Markup, type MarkupList } from '../support/markup.ts';

interface Rendered {
  element: HTMLElement;
  markup?: Markup;
}

/** Keeps the elements of one shadow root as their markup says. It leaves alone all nodes that it did not make. */
export class MarkupRenderer {
  /** The element whose markup says that it holds the group. */
  groupHolder?: HTMLElement;
  readonly #root: ShadowRoot;
  readonly #rendered = new Map<string, Rendered>();
  #topLevel?: MarkupList;

  constructor(root: ShadowRoot) {
    this.#root = root;
  }

  get(id: string): HTMLElement | undefined {
    return this.#rendered.get(id)?.element;
  }

  /** Makes `list` the shadow root's own children. */
  render(list: MarkupList): void {
    this.groupHolder = undefined;
    this.#renderChildren(this.#root, list, this.#topLevel);
    this.#topLevel = list;
  }

  /** The element for some markup, up to date. One that a server has sent is taken over, with its focus and its typing. */
  elementFor(markup: Markup): HTMLElement {
    const { id, tag, attributes = {}, text, children } = markup;
    let rendered = this.#rendered.get(id);
    if (rendered?.element.localName !== tag) {
      rendered?.element.remove();
      const sent = this.#root.getElementById(id);
      if (sent?.localName !== tag) sent?.remove();
      rendered = { element: sent?.localName === tag ? sent : Object.assign(document.createElement(tag), { id }) };
      if (rendered.element === sent) rendered.markup = { id, tag, attributes: attributesOf(sent) };
      this.#rendered.set(id, rendered);
    }
    const { element, markup: old } = rendered;
    rendered.markup = markup;
    for (const name in old?.attributes) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributeText(attributes[name]);
      if (value === attributeText(old?.attributes?.[name])) continue;
      if (value === null) element.removeAttribute(name);
      // A strict CSP refuses the attribute, and allows the property.
      else if (name === 'style') element.style.cssText = value;
      else element.setAttribute(name, value);
    }
    if (text !== old?.text) element.textContent = text ?? '';
    if (markup.holdsGroup) this.groupHolder = element;
    if (children || old?.children) this.#renderChildren(element, children ?? [], old?.children);
    return element;
  }

  #renderChildren(parent: ParentNode, list: MarkupList, old: MarkupList = []): void {
    const wanted = list.filter((markup) => !!markup);
    for (const markup of old) {
      if (!markup || wanted.some(({ id }) => id === markup.id)) continue;
      const element = this.get(markup.id);
      if (element?.parentNode === parent) element.remove();
    }
    let previous: HTMLElement | undefined;
    for (const markup of wanted) {
      const element = this.elementFor(markup);
      // Moving an element that is in its place already would cost it its focus.
      const isInPlace =
        element.parentNode === parent &&
        (!previous || previous.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING);
      if (!isInPlace) parent.insertBefore(element, previous ? previous.nextSibling : parent.firstChild);
      previous = element;
    }
  }
}

const attributesOf = ({ attributes }: Element): Markup['attributes'] =>
  Object.fromEntries([...attributes].filter(({ name }) => name !== 'id').map(({ name, value }) => [name, value]));
