import { wraps } from '../../../core/text.ts';
import type { LivePart } from '../../../core/live-part.ts';
import type { Filler } from '../../../dom/painters.ts';
import { showSlot } from '../../../dom/slots.ts';
import { StyledElement, type NodeSpec } from '../../../dom/styled-element.ts';
import { blockOf } from '../block/block.ts';
import { editorOf } from '../entry/editor.ts';
import { ControlField } from './control-field.ts';
import { baseStyle, isPlain, linesSpec, paragraphSpecs } from './flowing-specs.ts';
import { TextNode } from './nodes.ts';
import { caretColor } from './source-colors.ts';

/** Under a control, the lines are there to give the part its size. */
function editedLinesSpec(part: LivePart, isCovered: boolean): NodeSpec {
  const { content, revealed } = blockOf(part);
  const [first, last] = revealed ?? [0, 0];
  const conceal = (character: string, at: number): string => (at >= first && at < last ? character : '•');
  const text = part.model.entry.mode === 'password' ? content.text.replace(/[^]/g, conceal) : content.text;
  return {
    style: {
      'grid-area': '1/1',
      visibility: isCovered ? 'hidden' : undefined,
      contain: editorOf(part)!.rows ? 'strict' : undefined,
    },
    attributes: { 'aria-hidden': 'true' },
    children: paragraphSpecs(part, { ...content, text }),
  };
}

/** Fills a TEXTBLOCK on the CSS path, where the browser sets the lines. The sheet has the base of its theme's style. */
export class TextblockFiller implements Filler {
  readonly #part: LivePart;
  readonly #box: StyledElement;
  readonly #field: ControlField | undefined;
  #lines: TextNode | undefined;
  #drawn: unknown[] = [];
  #items = new Map<string, Element | undefined>();

  static describe(part: LivePart): NodeSpec {
    const lines = linesSpec(part);
    return { ...lines, style: baseStyle(part), ...(lines.children && { children: [lines] }) };
  }

  constructor(part: LivePart, element: HTMLElement) {
    const editor = editorOf(part);
    this.#part = part;
    this.#box = new StyledElement(element);
    // A server has written a style, and the text or the control that the user may be typing in.
    element.removeAttribute('style');
    for (const child of [...element.childNodes]) {
      if (child !== editor?.control && (child as Element).localName !== 'slot') child.remove();
    }
    this.#field = editor && new ControlField(editor, element);
  }

  fill(): boolean {
    const part = this.#part;
    const block = blockOf(part);
    const { content } = block;
    const editor = editorOf(part);
    const { element } = this.#box.write(baseStyle(part));
    const showsControl = !!editor && !block.revealed && (isPlain(content) || editor.control!.matches(':focus'));
    this.#field?.show(
      {
        color: showsControl ? undefined : 'transparent',
        'text-shadow': showsControl ? undefined : 'none',
        'caret-color': caretColor(part),
      },
      showsControl,
      editor!.rows,
    );

    const drawn = [content, part.slot, showsControl, editor?.rows, wraps(part.state), block.itemProvider];
    if (drawn.every((each, at) => each === this.#drawn[at])) return false;
    this.#drawn = drawn;
    if (editor ? !showsControl || !editor.rows : part.slot === undefined)
      this.#writeLines(editor ? editedLinesSpec(part, showsControl) : linesSpec(part));
    else {
      this.#lines?.box.element.remove();
      this.#lines = undefined;
      if (!editor) showSlot(element, part.slot!);
    }
    return true;
  }

  destroy(): void {
    this.#field?.destroy();
  }

  #writeLines(spec: NodeSpec): void {
    if (!this.#lines) {
      this.#box.element.querySelector(':scope>slot')?.remove();
      this.#box.element.prepend((this.#lines = new TextNode('div')).box.element);
    }
    this.#lines.write(spec);
    const { itemProvider } = blockOf(this.#part);
    const old = this.#items;
    this.#items = new Map();
    this.#lines.box.element.querySelectorAll<HTMLElement>('[data-item]').forEach((room, at) => {
      const key = `${at}${room.dataset.item}`;
      const item = old.get(key) ?? itemProvider?.(room.dataset.item!.slice(1));
      this.#items.set(key, item);
      if (room.firstChild !== item) room.replaceChildren(...(item ? [item] : []));
    });
  }
}
