import type { Editor, Field } from '../entry/editor.ts';
import type { TextNode } from './nodes.ts';
import { colorOfGroup, colorSelection } from './source-colors.ts';

interface Ends {
  startContainer: Node;
  startOffset: number;
  endContainer: Node;
  endOffset: number;
}

/** Gives the page's selection as the tree `root` sees it. */
function selectionIn(root: Node): Ends | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount) return undefined;
  if (!(root instanceof ShadowRoot) || !selection.getComposedRanges) return selection.getRangeAt(0);
  return selection.getComposedRanges({ shadowRoots: [root] })[0];
}

/** Keeps the selection of an `entry_mode: PLAIN` part and the page's own in step. */
export class SelectionField implements Field {
  readonly #editor: Editor;
  readonly #text: TextNode;

  constructor(editor: Editor, text: TextNode) {
    this.#editor = editor;
    this.#text = text;
    editor.field = this;
    document.addEventListener('selectionchange', this);
  }

  paint(): void {
    const { instance, model } = this.#editor.part;
    colorSelection(this.#text.box.element, colorOfGroup(instance, model.source));
  }

  /** This is false while the user has changed the selection and the event is yet to come. */
  get isInStep(): boolean {
    const { range } = this.#editor;
    return `${this.#range() ?? range}` === `${range}`;
  }

  handleEvent(): void {
    const editor = this.#editor;
    const range = this.#range();
    if (!range) editor.select(editor.caret, editor.caret);
    else if (`${range}` !== `${editor.range}`) editor.select(...range, true);
  }

  write(): void {
    const [start, end] = this.#editor.range;
    const range = this.#range();
    if (start === end) return range && range[0] !== range[1] ? getSelection()!.removeAllRanges() : undefined;
    const { leaves } = this.#text;
    const place = (position: number): [Node, number] | undefined => {
      const leaf = leaves.findLast(({ spec }) => spec.text && spec.start! <= position);
      return leaf && [leaf.box.element.firstChild!, Math.min(position - leaf.spec.start!, leaf.spec.text!.length)];
    };
    const [from, to] = [place(start), place(end)];
    if (from && to && `${range}` !== `${[start, end]}`) getSelection()?.setBaseAndExtent(...from, ...to);
  }

  destroy(): void {
    document.removeEventListener('selectionchange', this);
    this.#editor.field = undefined;
  }

  /** Gives the page's selection as positions, or `undefined` where it does not both start and end in this text. */
  #range(): [number, number] | undefined {
    const { element } = this.#text.box;
    const ends = selectionIn(element.getRootNode());
    if (!ends || !element.contains(ends.startContainer) || !element.contains(ends.endContainer)) return undefined;
    const { leaves } = this.#text;
    const positionOf = (node: Node, offset: number): number => {
      const own = leaves.find(({ box }) => box.element.firstChild === node);
      if (own) return own.spec.start! + offset;
      const point = new Range();
      point.setStart(node, offset);
      return leaves.find(({ box }) => point.comparePoint(box.element, 0) >= 0)?.spec.start ?? this.#editor.text.length;
    };
    return [positionOf(ends.startContainer, ends.startOffset), positionOf(ends.endContainer, ends.endOffset)];
  }
}
