// A grid takes a browser twice the time and memory of a flex box. Most widgets show no more than a label, and perhaps a
// bar after it, which a flex row can place. This file writes the rules that make the group such a row for as long as it
// has no other content, and no state that moves those parts.
import type { Index, Pair } from '@elementary-dom/model';
import { wraps } from '../core/text.ts';
import { FILLING_CLASS, nodeClass, stateBit, stateClass } from '../core/css-group.ts';
import type { Case } from './base/choices.ts';
import { block, ID, ROOT, type Declarations, type Sheet, type Target } from './base/sheet.ts';
import { isText, type Source } from './base/source.ts';
import type { Arrangement } from './layout/arrangement.ts';
import type { Demand } from './layout/demands.ts';
import type { Extent } from './layout/extent.ts';
import { areEqual, cssOf, isConstant, minus, type Length } from './layout/length.ts';
import type { Lines } from './layout/tracks.ts';
import { isFirm } from './struts.ts';

/** This is a child of the group's element that needs the grid, with the declarations that place it on each axis. */
export interface GridItem {
  node: number;
  part: Index;
  /** An item that is not itself in flow has none. */
  cases?: Pair<Case<Declarations>[]>;
}

/** This is an item as it is in the group's first state. */
interface RowItem extends GridItem {
  lines: Lines;
  across: Declarations;
  down: Declarations;
  extents: Pair<Extent>;
}

/** A percentage is of the item's own area in a grid, and of the whole row in a flex box. */
const hasPercentage = (declarations: Declarations): boolean => block(declarations).includes('%');

const isInside = (sheet: Sheet, node: number, outer: number): boolean =>
  node === outer || (node !== ROOT && isInside(sheet, sheet.nodes[node]![1], outer));

const isThereAtFirst = (sheet: Sheet, node: number): boolean =>
  sheet.nodes.some(([, , , always], inner) => always & stateBit(0) && isInside(sheet, inner, node));

function rowItemOf({ choices }: Source, { extents }: Arrangement, item: GridItem): RowItem {
  const [across, down] = item.cases!.map(([first]) => first!.value) as Pair<Declarations>;
  const lines = `${across['grid-column']}`.split('/').map((line) => Number(line) - 1) as Lines;
  const both = choices.atFirst((): Pair<Extent> => [
    extents.of(item.part, 0, 'roomy'),
    extents.of(item.part, 1, 'roomy'),
  ]);
  return { ...item, lines, across, down, extents: both };
}

function heightRules({ down, extents: [, { content, room }] }: RowItem, isFirst: boolean): Declarations | undefined {
  // A row takes its baseline from its first item.
  if (!content?.counts || down.translate || (down['align-self'] === 'baseline' && !isFirst)) return undefined;
  if (!hasPercentage(down)) return {};
  const fillsRoom = areEqual(content.least, room.length) && !content.most && !`${down.top}`.includes('%');
  return fillsRoom ? { 'align-self': 'stretch', 'min-height': '0' } : undefined;
}

/** Gives the classes of every state in which one of these lists of cases is not as it is at first. */
const otherStates = (lists: Case<unknown>[][]): string[] =>
  lists.flatMap(([first, ...others]) =>
    others
      .filter(({ value }) => JSON.stringify(value) !== JSON.stringify(first!.value))
      .flatMap(({ conditions }) => conditions)
      .flatMap(({ part, states }) => states.map((state) => `.${stateClass(part, state)}`)),
  );

export interface Grid {
  arrangement: Arrangement;
  items: GridItem[];
  /** These are the widths that the struts ask for. */
  widths: Case<Demand[]>[];
  /** The track that stretches keeps this much, where a text beside it would take all. */
  keptRoom: string | undefined;
}

/** Gives the rules of the item that takes the row's spare room, and of the row. */
function stretchRules(
  { choices, parts }: Source,
  { arrangement, widths, keptRoom }: Grid,
  { part, lines, across, extents: [{ content, room }] }: RowItem,
  leading: RowItem[],
): [item: Declarations, row: Declarations] | undefined {
  const align = across['justify-self'];
  const margins = choices.atFirst((): Length => minus(arrangement.tracks[0].between(lines).length, room.length));
  const [demand, ...others] = widths[0]!.value;
  if (!content?.counts || across.transform || others.length > 0) return undefined;
  if (leading.length > 0 && (align || hasPercentage(across) || !isConstant(margins))) return undefined;
  const kept = keptRoom && leading.length > 0 && `calc(${keptRoom} - ${cssOf(margins).replace(/^0$/, '0px')})`;
  const item: Declarations = align
    ? { flex: across.width === 'max-content' && 'none' }
    : { flex: '1 0 0', 'min-width': kept || '0' };
  const row: Declarations = { 'justify-content': align };
  if (!demand) return [item, row];
  const covered = leading.filter((each) => each.lines[0] >= demand.lines[0]);
  if (covered.length === leading.length && isFirm(demand.length))
    return [item, { ...row, 'min-width': cssOf(demand.length) }];
  // An empty box can ask for the strut's width itself.
  const standsIn = covered.length === 0 && !align && !isText(parts[part]!) && isConstant(margins);
  return standsIn ? [{ ...item, width: cssOf(minus(demand.length, margins)) }, row] : undefined;
}

/** Writes the rules for a row, if the group is one in its first state. */
export function writeRow(source: Source, sheet: Sheet, grid: Grid): void {
  const { arrangement, items, widths } = grid;
  const [columns, rows] = arrangement.tracks;
  // Below the group's minimum size a row differs from the grid, which a theme that is drawn to the pixel would show.
  if (!source.fontSize || rows.order.length > 1 || sheet.nodes.some(([role]) => role === 'strut')) return;
  const present = items.filter(({ node }) => isThereAtFirst(sheet, node));
  if (present.length === 0 || present.some(({ cases }) => !cases)) return;
  const row = present.map((item) => rowItemOf(source, arrangement, item)).sort((a, b) => a.lines[0] - b.lines[0]);
  const [leading, last] = [row.slice(0, -1), row.at(-1)!];
  const stretching = columns.order.indexOf(undefined);
  const isInOrder = leading.every(({ lines }, at) => lines[1] <= Math.min(stretching, row[at + 1]!.lines[0]));
  if (!isInOrder || last.lines[0] > stretching || last.lines[1] <= stretching) return;
  if (leading.some(({ across, extents }) => hasPercentage(across) || across.transform || !extents[0].base)) return;
  const heights = row.map((item, at) => heightRules(item, at === 0));
  const stretch = stretchRules(source, grid, last, leading);
  if (!stretch || heights.includes(undefined)) return;

  const holders = row.filter(({ part }) => !isText(source.parts[part]!));
  const contents = holders.map(({ part }) =>
    sheet.nodes.findIndex(([role, , index]) => role === 'content' && index === part),
  );
  if (contents.some((node) => isThereAtFirst(sheet, node))) return;
  const absent = [
    ...items.filter((item) => !present.includes(item)).map(({ node }) => `>.${nodeClass(ID, node)}`),
    ...contents.map((node) => `>*>.${nodeClass(ID, node)}`),
  ];
  const states = new Set(otherStates([widths, ...row.flatMap(({ cases }) => cases!)]));
  const state = `:not(${[`.${FILLING_CLASS}`, ...states, ...(absent.length > 0 ? [`:has(${absent})`] : [])]})`;
  const write = (target: Target, declarations: Declarations): void =>
    sheet.addRule(`${sheet.selector({ ...target, state })}{${block(declarations)}}`);

  write({ node: ROOT }, { display: 'flex', ...stretch[1] });
  // The first strut still holds the group's height open.
  write({ node: ROOT, suffix: '::after' }, { display: 'block', width: '0' });
  row.forEach((item, at) => {
    const { node, part, across } = item;
    const givesWay = across.width === 'auto' && wraps(source.parts[part]!.descriptions[0]!);
    write(
      { node },
      {
        display: holders.includes(item) && 'block',
        order: at > 0 && node < row[at - 1]!.node && `${at}`,
        ...(item === last ? stretch[0] : givesWay ? { 'min-width': across['min-width'] || '0' } : { flex: 'none' }),
        ...heights[at],
      },
    );
  });
}
