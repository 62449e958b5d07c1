// A box gives each child a slot of its own, which a shadow root from a server cannot do: its slots go by name. There all
// children share one slot, and rules by their position place them, with spacers in between for the room of a weight.
import { FILL, pairOf } from '../../support/hints.ts';
import type { Markup } from '../../support/markup.ts';
import { childNodesOf, isElement, textOf, type SourceElement, type SourceNode } from '../../view/source.ts';
import type { ServerRoot } from '../../view/view.ts';

export interface BoxProps {
  horizontal: boolean;
  homogeneous: boolean;
  gap: number;
}

const KEYWORDS: Record<number, string> = { 0: 'start', 0.5: 'center', 1: 'end' };

/** CSS has words for three alignments. For any other, the child is moved from the start. */
function alignment(property: string, align: number, side: string, shift: (share: number) => string): string {
  const keyword = align < 0 ? 'stretch' : KEYWORDS[Math.min(align, 1)];
  if (keyword) return `${property}:${keyword};`;
  return `${property}:start;position:relative;inset-${side}-start:${100 * align}%;${shift(100 * align)};`;
}

const acrossAt = (property: string, align: number): string =>
  alignment(property, align, 'inline', (share) => `--edje--box-x:calc(var(--edje--box-sign)*${share}%);${SHIFTED}`);

const downAt = (align: number): string =>
  alignment('align-self', align, 'block', (share) => `--edje--box-y:${-share}%;${SHIFTED}`);

const SHIFTED = 'translate:var(--edje--box-x) var(--edje--box-y)';

export function sharedSlotRoot(
  { horizontal, homogeneous, gap }: BoxProps,
  box: SourceElement,
  scale: number,
): ServerRoot {
  const axis = horizontal ? 0 : 1;
  const nodes = childNodesOf(box);
  const children = nodes.filter(isElement);
  const isPacked = (child: SourceElement): boolean =>
    child.getAttribute('hidden') === null && !/^(script|style|template)$/.test(child.localName);
  const weightOf = (child: SourceElement): number => Math.max(0, pairOf(child, 'data-weight', 0)[axis]);
  const totalWeight = children.filter(isPacked).reduce((sum, child) => sum + weightOf(child), 0);
  const room = Math.max(0, gap * scale);
  const spacers: Markup[] = [];
  const rules: string[] = [];
  // Bare text cannot be given an order, so the others are counted from it, and those between two texts have its order.
  const isText = (node: SourceNode): boolean => !isElement(node) && !!textOf([node]);
  const [firstText, lastText] = [nodes.findIndex(isText), nodes.findLastIndex(isText)];

  children.forEach((child, index) => {
    if (!isPacked(child)) return;
    const [x, y] = pairOf(child, 'data-align', 0.5);
    const along = Math.min(horizontal ? x : y, 1);
    const share = (100 * weightOf(child)) / (totalWeight || 1);
    const at = nodes.indexOf(child);
    const order = totalWeight && !homogeneous ? 3 * (Math.min(at - firstText, 0) + Math.max(at - lastText, 0)) : 0;
    const place = homogeneous
      ? acrossAt('justify-self', x) + downAt(y)
      : horizontal
        ? downAt(y)
        : acrossAt('align-self', x);
    rules.push(`::slotted(:nth-child(${index + 1})){${place}order:${order};flex-grow:${along < 0 ? share : 0}}`);
    if (homogeneous || along < 0 || !share) return;
    if (order === 0) {
      // No spacer can go between two texts. Margins stand in, which give each side an equal share or none.
      const margins = [along > 0, along < 1].map((hasRoom) => (hasRoom ? 'auto' : '0')).join(' ');
      rules.push(`::slotted(:nth-child(${index + 1})){margin-${axis ? 'block' : 'inline'}:${margins}!important}`);
      return;
    }
    [along, 1 - along].forEach((part, side) => {
      const id = `space-${index}-${side}`;
      spacers.push({ id, tag: 'div' });
      // A spacer takes back the gap that it would add.
      rules.push(
        `#${id}{order:${order - 1 + 2 * side};flex-grow:${share * part};margin-${axis ? 'block' : 'inline'}-start:${-room}px}`,
      );
    });
  });

  const before = totalWeight ? FILL : Math.min(pairOf(box, 'align', 0.5)[axis], 1);
  const tracks = [before < 0 ? '0 1fr 0' : `${before}fr auto ${1 - before}fr`, '0 1fr 0'];
  const flow = horizontal ? 'auto/auto-flow 1fr' : 'auto-flow 1fr/auto';
  const layout = homogeneous
    ? `grid;grid:${flow};place-items:center`
    : `flex;flex-direction:${horizontal ? 'row' : 'column'};align-items:center`;
  const line = {
    id: 'line',
    tag: 'div',
    attributes: { class: 'line' },
    children: [{ id: 'slot', tag: 'slot' }, ...spacers],
  };
  return {
    markup: [{ id: 'frame', tag: 'div', attributes: { class: 'frame' }, children: [line] }],
    css:
      `#frame{grid-template:${(horizontal ? tracks.reverse() : tracks).join('/')}}#line{display:${layout};gap:${room}px}` +
      '#slot{--edje--box-x:0;--edje--box-y:0;--edje--box-sign:-1}:host(:dir(rtl)) #slot{--edje--box-sign:1}' +
      rules.join(''),
  };
}
