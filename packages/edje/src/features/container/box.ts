// These are the layouts of a BOX. Each is written once, for a main axis and the one across it.
import type { ContainerDescription, Pair } from '@elementary-dom/model';
import type { Content } from '../../core/content.ts';
import { AXES, toInt, type Axis } from '../../util/numbers.ts';
import {
  largest,
  paddingBefore,
  paddingOf,
  sum,
  withinMax,
  type Arrange,
  type Span,
  type Track,
} from './arrangement.ts';

/** Gives the track along the main axis, then the one across it. */
type Layout = (items: Content[], rules: ContainerDescription, room: Pair, main: Axis, cross: Axis) => Pair<Track>;

const natural = (item: Content, axis: Axis): number => withinMax(item, axis, item.min[axis]);

const outer = (item: Content, axis: Axis): number => natural(item, axis) + paddingOf(item, axis);

const aligned = (item: Content, axis: Axis, room: number, length: number, align: number): Span => [
  toInt((room - length - paddingOf(item, axis)) * align + paddingBefore(item, axis)),
  length,
];

/** Places children across their line. One that fills the line covers its own padding too. */
function acrossLine(items: Content[], axis: Axis, room: number): Track {
  const spans = items.map((item): Span => {
    if (item.align[axis] >= 0) return aligned(item, axis, room, natural(item, axis), item.align[axis]);
    const length = withinMax(item, axis, room);
    return length < room ? aligned(item, axis, room, length, 0.5) : [0, room];
  });
  return { spans, min: largest(items.map(({ min }) => min[axis])) };
}

function inCell(item: Content, axis: Axis, start: number, cell: number): Span {
  const [offset, length] =
    item.align[axis] >= 0
      ? aligned(item, axis, cell, natural(item, axis), item.align[axis])
      : [paddingBefore(item, axis), Math.max(item.min[axis], withinMax(item, axis, cell - paddingOf(item, axis)))];
  return [start + offset, length];
}

/** Gives where each of a line of lengths starts. A negative `align` spreads the spare room between them. */
function lineUp(lengths: number[], gap: number, room: number, align: number): number[] {
  const gaps = lengths.length - 1;
  const spare = room - sum(lengths) - gap * gaps;
  let start = align >= 0 ? toInt(spare * align) : gaps ? 0 : toInt(spare / 2);
  return lengths.map((length, index) => {
    const own = start + (align < 0 && index ? Math.floor((spare * index) / gaps) : 0);
    start += length + gap;
    return own;
  });
}

/**
 * Gives the children's lengths, and the room that counts as spare. Those with a weight share what the others leave.
 * When one reaches its maximum the rest share anew, and, as in EFL, what those before it had been given is lost.
 */
function shareByWeight(items: Content[], axis: Axis, room: number): [lengths: number[], spare: number] {
  const lengths = new Map(items.map((item) => [item, natural(item, axis)]));
  const sharing = items.filter(({ weight }) => weight[axis] !== 0);
  let spare = room - sum(items.map((item) => (item.weight[axis] ? paddingOf(item, axis) : outer(item, axis))));
  while (spare > 0 && sharing.length > 0) {
    const perWeight = spare / sum(sharing.map(({ weight }) => weight[axis]));
    const capped = sharing.findIndex((item) => {
      const share = toInt(perWeight * item.weight[axis] + 1e-9);
      lengths.set(item, withinMax(item, axis, share));
      spare -= lengths.get(item)!;
      return lengths.get(item) !== share;
    });
    if (capped < 0) break;
    sharing.splice(capped, 1);
  }
  return [[...lengths.values()], spare];
}

const line: Layout = (items, { padding, align }, room, main, cross) => {
  const gaps = padding[main] * (items.length - 1);
  const [lengths, spare] = shareByWeight(items, main, room[main] - gaps);
  const padded = items.map((item, index) => lengths[index]! + paddingOf(item, main));
  const starts = lineUp(padded, padding[main], sum(padded) + gaps + spare, align[main]);
  const spans = items.map((item, index): Span => [starts[index]! + paddingBefore(item, main), lengths[index]!]);
  const min = gaps + sum(items.map((item) => item.min[main] && item.min[main] + paddingOf(item, main)));
  return [{ spans, min }, acrossLine(items, cross, room[cross])];
};

/** Divides the room into equal cells. Whatever room the box has counts as its minimum. */
const equalCells: Layout = (items, { padding }, room, main, cross) => {
  const cell = (room[main] - padding[main] * (items.length - 1)) / items.length;
  const spans = items.map((item, index) =>
    inCell(item, main, Math.floor(cell * index) + padding[main] * index, Math.floor(cell)),
  );
  return [
    { spans, min: room[main] },
    { ...acrossLine(items, cross, room[cross]), min: room[cross] },
  ];
};

/** Makes every cell as large as the largest child. */
const largestCells: Layout = (items, { padding, align }, room, main, cross) => {
  const cell = largest(items.map((item) => outer(item, main)));
  const starts = lineUp(Array<number>(items.length).fill(cell), padding[main], room[main], align[main]);
  const spans = items.map((item, index) => inCell(item, main, starts[index]!, cell));
  return [{ spans, min: (cell + padding[main]) * items.length }, acrossLine(items, cross, room[cross])];
};

function wrap(items: Content[], axis: Axis, gap: number, room: number): Content[][] {
  const lines: Content[][] = [];
  let used = Infinity;
  for (const item of items) {
    used += gap + outer(item, axis);
    if (used <= room) lines.at(-1)!.push(item);
    else {
      lines.push([item]);
      used = outer(item, axis);
    }
  }
  return lines;
}

const flow: Layout = (items, { padding, align }, room, main, cross) => {
  const lines = wrap(items, main, padding[main], room[main]);
  const depths = lines.map((members) => largest(members.map((item) => outer(item, cross))));
  // EFL counts the gaps between rows, but not those between columns; and in a column, a gap after the last child.
  const isRows = main === 0;
  const depth = sum(depths) + (isRows ? padding[cross] * (lines.length - 1) : 0);
  const spare = Math.max(0, room[cross] - depth + (isRows ? 1 : 0));
  const isCentred = align[cross] < 0 && lines.length === 1;
  const step = padding[cross] + toInt(align[cross] >= 0 ? spare * align[cross] : spare / (lines.length - 1));

  const along: Track = { spans: [], min: largest(items.map((item) => outer(item, main))) + padding[main] };
  const across: Track = { spans: [], min: depth };
  let lineStart = isCentred ? toInt(spare / 2) : 0;
  lines.forEach((members, at) => {
    const lengths = members.map((item) => outer(item, main));
    const starts = lineUp(lengths, padding[main], room[main] - (isRows ? 0 : padding[main]), align[main]);
    members.forEach((item, index) => {
      const length = natural(item, cross);
      along.spans.push([starts[index]! + paddingBefore(item, main), natural(item, main)]);
      across.spans.push([lineStart + toInt((depths[at]! - length) * item.align[cross]), length]);
    });
    lineStart += depths[at]! + step;
  });
  return [along, across];
};

const stack: Arrange = (items, { align }, room) =>
  AXES.map((axis): Track => {
    const spans = items.map((item): Span => {
      const [start, length] = inCell(item, axis, 0, room[axis]);
      const follows = item.align[axis] < 0 && align[axis] >= 0;
      return [follows ? toInt(start + (room[axis] - length) * align[axis]) : start, length];
    });
    return { spans, min: largest(items.map((item) => natural(item, axis))) };
  }) as Pair<Track>;

export const BOX_LAYOUTS = new Map<string, Arrange>([['stack', stack]]);

for (const [suffix, layout] of Object.entries({
  '': line,
  _homogeneous: equalCells,
  _max: largestCells,
  _flow: flow,
})) {
  BOX_LAYOUTS.set(`horizontal${suffix}`, (...given) => layout(...given, 0, 1));
  BOX_LAYOUTS.set(`vertical${suffix}`, (...given) => layout(...given, 1, 0).reverse() as Pair<Track>);
}
