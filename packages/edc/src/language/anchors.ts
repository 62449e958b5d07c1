import { NONE, type Index } from '@elementary-dom/model';
import type { StateScope } from '../draft/state.ts';
import { all, choice, optional, partName, real, sides, whole, type Argument } from './arguments.ts';
import { run, setter, type Row, type Rows } from './table.ts';

type Axis = 0 | 1;

/** Each axis's lines, at 0, 1 and 0.5 of a part. */
const LINES = [
  ['left', 'right', 'horizontal_center'],
  ['top', 'bottom', 'vertical_center'],
] as const;
const FRACTIONS = [0, 1, 0.5] as const;

const target: Argument<Index> = {
  usage: '"part"|GROUP',
  read(input) {
    if (input.peek()?.raw !== 'GROUP') return partName.read(input);
    input.take();
    return NONE;
  },
};

function lineOn(axis: Axis): Argument<number> {
  const named = choice(Object.fromEntries(LINES[axis].map((name, at) => [name.toUpperCase(), FRACTIONS[at]!])));
  const fraction = real();
  return {
    usage: `${named.usage}|${fraction.usage}`,
    read: (input) =>
      (LINES.flat().some((line) => line === input.peek()!.text.toLowerCase()) ? named : fraction).read(input),
  };
}

/** Stores the values that are given, by field, on one axis. */
function tie(state: StateScope, axis: Axis, values: Record<string, unknown>): void {
  state.model.scaleOffsets = true;
  for (const [field, value] of Object.entries(values)) setter(`${field}.${axis}`)(state, value);
}

function anchor(axis: Axis, side: 0 | 1 | 2): Row<StateScope> {
  const own = FRACTIONS[side];
  const doc = `Ties its ${LINES[axis][side].replace('_center', ' centre')} to a line of another part.`;
  return run(all(target, optional(lineOn(axis), undefined)), doc, (state, [to, line]) => {
    const isStretched = side < 2 && state.anchored.has(LINES[axis][1 - side]!);
    state.anchored.add(LINES[axis][side]);
    // If no line is named, the part touches another part from outside, or the group from inside.
    const relative = line ?? (to === NONE ? own : 1 - own);
    for (const corner of isStretched ? [`rel${side + 1}`] : ['rel1', 'rel2']) {
      tie(state, axis, {
        [`${corner}.relative`]: relative,
        ...((to !== NONE || isStretched) && { [`${corner}.to`]: to }),
      });
    }
    tie(state, axis, { align: isStretched ? 0.5 : own, fixed: !isStretched });
  });
}

const BOTH: readonly Axis[] = [0, 1];
const axes = choice<readonly Axis[]>({ BOTH, HORIZONTAL: [0], VERTICAL: [1] });

export const ANCHOR_ROWS: Rows<StateScope> = {
  ...Object.fromEntries(
    BOTH.flatMap((axis) => ([0, 1, 2] as const).map((side) => [`anchors.${LINES[axis][side]}`, anchor(axis, side)])),
  ),
  'anchors.fill': run(all(target, optional(axes, BOTH)), 'Makes it cover another part.', (state, [to, along]) => {
    const corners = to === NONE ? {} : { 'rel1.to': to, 'rel2.to': to };
    for (const axis of along) tie(state, axis, { ...corners, align: 0.5, fixed: false });
  }),
  'anchors.margin': run(sides(whole()), 'Space inside its anchors: left, right, top, bottom.', (state, margins) => {
    for (const axis of BOTH) {
      tie(state, axis, { 'rel1.offset': margins[axis * 2], 'rel2.offset': -1 - margins[axis * 2 + 1]! });
    }
  }),
};
