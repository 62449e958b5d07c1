import { StyledElement, type NodeSpec } from '../../../dom/styled-element.ts';

/** This element is brought in line with one spec after another. What is the same stays, with its selection. */
export class TextNode {
  readonly box: StyledElement;
  spec: NodeSpec = { style: {} };
  readonly children: TextNode[] = [];

  constructor(tag = 'span') {
    this.box = new StyledElement(document.createElement(tag));
  }

  write(spec: NodeSpec): void {
    const { box, children, spec: old } = this;
    const { element } = box.write(spec.style);
    this.spec = spec;
    for (const name in old.attributes) if (!spec.attributes?.[name]) element.removeAttribute(name);
    for (const [name, value] of Object.entries(spec.attributes ?? {}))
      if (value && value !== old.attributes?.[name]) element.setAttribute(name, value);
    const wanted = spec.children ?? [];
    for (const gone of children.splice(wanted.length)) gone.box.element.remove();
    if (spec.text !== old.text) element.textContent = spec.text ?? '';
    wanted.forEach((child, index) => {
      if (!children[index]) element.append((children[index] = new TextNode()).box.element);
      children[index].write(child);
    });
  }

  /** These are the nodes at or below it that hold text, in order. */
  get leaves(): TextNode[] {
    return this.spec.start === undefined ? this.children.flatMap((child) => child.leaves) : [this];
  }
}
