import type { Pair } from '@elementary-dom/model';
import type { LivePart } from '../../../core/live-part.ts';
import { emit } from '../../../core/signals.ts';
import { contains } from '../../../util/geometry.ts';
import { blockOf } from '../block/block.ts';
import { anchorsOf, itemsOf, placedText } from '../block/placed.ts';
import { editorOf } from './editor.ts';

/** A target is an anchor, or an item that the application fills. `index` tells apart those of one name. */
interface Target {
  name: string;
  index: number;
}

const hovered = new WeakMap<LivePart, Target | undefined>();
/** This is the target that a button went down on, which keeps hearing the pointer until it comes up. */
const grabs = new WeakMap<LivePart, Target>();
/** This is the target that the last press both began and ended on. */
const released = new WeakMap<LivePart, Target | undefined>();

export function signalAnchor(part: LivePart, event: string): void {
  emit(part.instance, `anchor,mouse,${event}`, part.model.name);
}

function targetAt(part: LivePart, [x, y]: Pair): Target | undefined {
  const block = blockOf(part);
  if (!block.content.anchors.length && !block.itemProvider) return undefined;
  const placed = placedText(part);
  const items = (block.itemProvider ? itemsOf(placed) : []).map(({ name, geometry }) => ({
    name,
    rectangles: [geometry],
  }));
  const all = [...anchorsOf(placed), ...items];
  const index = all.findLastIndex(({ rectangles }) =>
    rectangles.some((box) => contains(box, x - part.solved.x, y - part.solved.y)),
  );
  return all[index] && { name: all[index].name, index };
}

function hover(part: LivePart, target: Target | undefined): void {
  const before = hovered.get(part);
  if (before?.index === target?.index && before?.name === target?.name) return;
  if (before) signalAnchor(part, `out,${before.name}`);
  if (target) signalAnchor(part, `in,${target.name}`);
  hovered.set(part, target);
}

function grab(part: LivePart, target: Target | undefined): void {
  if (target) grabs.set(part, target);
  else grabs.delete(part);
  const block = blockOf(part);
  block.pressedAnchor = target && block.content.anchors[target.index];
  part.instance.relayout();
}

/** Turns the mouse signals of a part with an `entry_mode` into those of its anchors and items. */
export function followAnchors(part: LivePart, emission: string, point: Pair | undefined): void {
  const editor = editorOf(part);
  if (!editor) return;
  const [, event, button, repeat] = emission.split(',');
  const under = point && event !== 'out' ? targetAt(part, point) : undefined;
  const target = grabs.get(part) ?? under;
  hover(part, target);
  if (event === 'down') released.delete(part);
  if (!target) return;
  const isSelecting = part.model.entry.selectMode === 'explicit' && editor.selectAllowed;
  if (event === 'move' && !isSelecting) signalAnchor(part, `move,${target.name}`);
  if (event === 'down') {
    if (!isSelecting) signalAnchor(part, `down,${button},${target.name}${repeat ? `,${repeat}` : ''}`);
    grab(part, target);
  }
  if (event === 'up') {
    if (!isSelecting) signalAnchor(part, `up,${button},${target.name}`);
    released.set(part, grabs.get(part)?.index === under?.index ? under : undefined);
    grab(part, undefined);
    hover(part, under);
  }
  if (event === 'clicked' && released.get(part)?.index === target.index)
    signalAnchor(part, `clicked,${button},${target.name}`);
}
