// This file writes the CSS that puts a part's element in its seat, one axis at a time.
import type { Index } from '@elementary-dom/model';
import { wraps } from '../../core/text.ts';
import type { Axis } from '../../util/numbers.ts';
import type { Case } from '../base/choices.ts';
import { Misfit } from '../base/misfit.ts';
import type { Declarations } from '../base/sheet.ts';
import { hasTransitionBetween, isText, type Source } from '../base/source.ts';
import { placingLengths, within, type Arrangement, type Seat } from './arrangement.ts';
import { geometryState, GROUP_SIZE, MIRRORED_PROPERTY, unrounded, type Extent } from './extent.ts';
import { areEqual, cssOf, isConstant, isZero, minus, pixels, replaceTerms, sum, times, unknown } from './length.ts';
import { WHOLE_BOX, ZERO, type Length } from './length.ts';
import type { Lines } from './tracks.ts';

/** Margins of this size let a box be centred on a point, and keep its content from sizing the grid. */
const FAR = pixels(99_999);

/** Firefox rounds a `calc()` with a percentage down, which would break a word that just fits. */
const SLACK = pixels(0.02);

/** The horizontal properties are logical ones, so that `direction` mirrors the group. */
export const PROPERTIES = [
  {
    start: 'inset-inline-start',
    end: 'inset-inline-end',
    size: 'width',
    margin: 'margin-inline',
    self: 'justify-self',
    lines: 'grid-column',
  },
  { start: 'top', end: 'bottom', size: 'height', margin: 'margin-block', self: 'align-self', lines: 'grid-row' },
] as const;

const KEYWORDS = new Map([
  [0, 'start'],
  [0.5, 'center'],
  [1, 'end'],
]);

/** These properties change the way in which a box is placed, and no transition can cross from one way to another. */
const isStructural = (property: string, value: string): boolean =>
  /^grid-|-self$/.test(property) || /^(auto|max-content)$/.test(value);

/** The container's own units stand for the group's size. */
export const queried = (length: Length): Length =>
  replaceTerms(length, ({ css }) => {
    const axis = GROUP_SIZE.findIndex((name) => name === css);
    return axis < 0 ? undefined : unknown(axis ? '100cqh' : '100cqw');
  });

/** Tells whether a box that its content sizes must be moved by a share of its own length, which CSS does by a transform. */
export function needsTranslation({ choices }: Source, part: Index, axis: Axis): boolean {
  const aligns = choices.reachable(part).map(({ align }) => align[axis]);
  return aligns.some((align) => !KEYWORDS.has(align));
}

class AxisWriter {
  readonly #source: Source;
  readonly #arrangement: Arrangement;
  readonly #part: Index;
  readonly #axis: Axis;
  readonly #seat: Seat;
  readonly #names: (typeof PROPERTIES)[Axis];
  readonly #givesBaseline: boolean;
  /** This tells whether the box is aligned by a transform, which a transition can move. */
  translates: boolean;

  constructor(source: Source, arrangement: Arrangement, part: Index, axis: Axis, givesBaseline: boolean) {
    this.#source = source;
    this.#arrangement = arrangement;
    this.#part = part;
    this.#axis = axis;
    this.#seat = arrangement.seats.get(part)!;
    this.#names = PROPERTIES[axis];
    this.#givesBaseline = givesBaseline && axis === 1;
    this.translates = needsTranslation(source, part, axis);
  }

  /** Inside `Choices.cases`, gives the declarations for the first of the pairs of lines that serves. */
  write(pairs: Lines[]): Declarations | undefined {
    const { extents, tracks } = this.#arrangement;
    const { way, frame, assumption } = this.#seat;
    const axis = this.#axis;
    const extent = extents.of(this.#part, axis, assumption);
    // Rounding would hide that a room is a plain share of the grid's.
    const plainly = this.#seat.shares ? unrounded : (length: Length): Length => length;
    const lengths = placingLengths(extent).map((length) => plainly(tracks[axis].asOwner(this.#part, length)));
    if (way === 'queried') return this.#absolute(extent, lengths.map(queried));
    if (way === 'nested')
      return this.#absolute(extent, within(extents.of(frame, axis, assumption), placingLengths(extent))!);
    const track = extent.base && way === 'flow' ? tracks[axis].trackOf(this.#part) : undefined;
    const counts = track === undefined && extent.content?.counts;
    const candidates: Lines[] =
      track !== undefined ? [[track, track + 1]] : counts ? tracks[axis].stretchingPairs : pairs;
    for (const lines of candidates) {
      const between = tracks[axis].between(lines);
      const area = { ...between, length: times(between.length, this.#seat.shares?.[axis] ?? 1) };
      const room = [minus(extent.room.start, area.start), extent.room.length].map(plainly);
      const written = within(area, counts ? [...lengths, ...room] : lengths);
      const declarations =
        written &&
        (way === 'lines'
          ? this.#absolute(extent, written)
          : counts
            ? this.#counting(extent, written, lines)
            : this.#floating(extent, written, track === undefined ? times(FAR, 2) : extent.base!));
      if (declarations) return { [this.#names.lines]: this.#linesCss(lines), ...declarations };
    }
    return undefined;
  }

  /** An absolute box goes by the group's own edges, which stay right where the tracks do not fit. */
  #linesCss(lines: Lines): string | undefined {
    const { whole } = this.#arrangement.tracks[this.#axis];
    const css = lines
      .map((line, end) => (this.#seat.way === 'lines' && line === whole[end] ? 'auto' : line + 1))
      .join('/');
    return css === 'auto/auto' ? undefined : css;
  }

  get #givesWay(): boolean {
    const source = this.#source;
    if (!isText(source.parts[this.#part]!)) return true;
    return this.#axis === 0 && wraps(geometryState(source, this.#part, 0));
  }

  #size({ content }: Extent, [, least, most]: Length[], natural: string): Declarations {
    const { size } = this.#names;
    return {
      [size]: content ? natural : '0',
      [`min-${size}`]: isZero(least!) && natural === 'auto' ? undefined : cssOf(least!),
      [`max-${size}`]: content?.most && cssOf(most!),
    };
  }

  #translation(align: number): Declarations {
    const flip = this.#axis ? '' : `*(1 - 2*var(${MIRRORED_PROPERTY}))`;
    const shift = `calc(${-align * 100}%${flip})`;
    return this.#axis ? { translate: `0 ${shift}` } : { transform: `translateX(${shift})` };
  }

  #absolute(extent: Extent, lengths: Length[]): Declarations {
    const { start, end, size, margin } = this.#names;
    const [position, length] = lengths as [Length, Length];
    const { content, align, base } = extent;
    if (!content) {
      return { [start]: cssOf(base ? minus(position, times(length, align)) : position), [size]: cssOf(length) };
    }
    // WebKit stretches an absolute grid whose height is `max-content`. With one inset, `auto` is the content's height.
    const hasOneInset = this.translates || align !== 0.5;
    const sized = this.#size(extent, lengths, this.#axis && hasOneInset ? 'auto' : 'max-content');
    const fromEnd = minus(WHOLE_BOX, position);
    if (this.translates) return { [start]: cssOf(position), ...sized, ...this.#translation(align) };
    if (align !== 0.5)
      return { ...(align ? { [start]: 'auto', [end]: cssOf(fromEnd) } : { [start]: cssOf(position) }), ...sized };
    return { [start]: cssOf(minus(position, FAR)), [end]: cssOf(minus(fromEnd, FAR)), [margin]: 'auto', ...sized };
  }

  /** Places an item whose margins take `uncounted` off what it asks of the grid. */
  #floating(extent: Extent, lengths: Length[], uncounted: Length): Declarations {
    const { start, margin, self } = this.#names;
    const align = this.translates || !(extent.content || extent.base) ? 0 : extent.align;
    const offset = minus(lengths[0]!, times(WHOLE_BOX, align));
    const canWrap = this.#givesWay && this.#axis === 0 && uncounted === extent.base;
    return {
      [self]: `unsafe ${KEYWORDS.get(align)}`,
      [margin]: [align, 1 - align].map((part) => cssOf(times(uncounted, -part))).join(' '),
      [start]: cssOf(offset),
      ...this.#size(extent, lengths, canWrap ? 'auto' : 'max-content'),
      ...(this.translates && (extent.content || extent.base) && this.#translation(extent.align)),
    };
  }

  /** Places an item whose margins are all that lies between its room and the lines. */
  #counting(extent: Extent, lengths: Length[], [first]: Lines): Declarations | undefined {
    const { start, size, margin, self } = this.#names;
    const [position, room] = lengths.slice(-2) as [Length, Length];
    const before = isConstant(position) ? position : ZERO;
    const after = minus(WHOLE_BOX, sum(before, room));
    if (!isConstant(after)) return undefined;
    const shift = minus(position, before);
    const margins = {
      [margin]: areEqual(before, after) ? cssOf(before) : `${cssOf(before)} ${cssOf(after)}`,
      [start]: cssOf(shift),
    };
    const isStretched = areEqual(lengths[1]!, room);
    if (isStretched && this.#givesBaseline && first === 0) {
      const most = this.#givesWay && { 'max-height': cssOf(room) };
      return { ...margins, [self]: 'baseline', ...this.#size(extent, lengths, 'auto'), ...most };
    }
    // In a theme that is drawn to the pixel, content with hints overflows by its `align`. The view lifts its max-height.
    const canOverflow = this.#axis === 1 && !this.#source.fontSize;
    if (isStretched && this.#givesWay && !canOverflow) return { ...margins, ...(this.#axis && { 'min-height': '0' }) };
    const align = this.translates ? 0 : extent.align;
    return {
      ...margins,
      [self]: `unsafe ${KEYWORDS.get(align)}`,
      ...this.#size(extent, lengths, this.#givesWay || this.#axis ? 'auto' : 'max-content'),
      ...(this.#givesWay &&
        (isStretched || !this.#axis) &&
        !extent.content!.most && { [`max-${size}`]: cssOf(sum(room, SLACK)) }),
      ...(this.translates && {
        [start]: cssOf(sum(shift, times(room, extent.align))),
        ...this.#translation(extent.align),
      }),
    };
  }
}

function structureOf(declarations: Declarations): string {
  const entries = Object.entries(declarations);
  const bounds = entries
    .filter(([property, value]) => value && property.startsWith('max-'))
    .map(([property]) => property);
  return `${bounds} ${entries.filter(([property, value]) => value && isStructural(property, value))}`;
}

/** Tells whether a transition would have to cross between two ways of placing the box. */
function wouldJump(source: Source, cases: Case<Declarations>[]): boolean {
  const structures = cases.map(({ value }) => structureOf(value));
  return cases.some((first, at) =>
    cases.some(
      (second, other) =>
        structures[at] !== structures[other] &&
        source.group.programs.some((program) => hasTransitionBetween(source, program, first, second)),
    ),
  );
}

/** Gives the declarations that place a part on one axis, for each case. */
export function geometryCases(
  source: Source,
  arrangement: Arrangement,
  part: Index,
  axis: Axis,
  givesBaseline: boolean,
): Case<Declarations>[] {
  const writer = new AxisWriter(source, arrangement, part, axis, givesBaseline);
  const { pairs, whole } = arrangement.tracks[axis];
  const { way, assumption } = arrangement.seats.get(part)!;
  const model = source.parts[part]!;
  const attempt = (some: Lines[]): Case<Declarations>[] | undefined => {
    const cases = source.choices.cases(() => writer.write(some));
    return cases.every(({ value }) => value) ? (cases as Case<Declarations>[]) : undefined;
  };
  const needsLines = assumption === 'roomy' && (way === 'flow' || way === 'lines');
  // The same lines in every case let a transition move the box.
  const tries = needsLines ? [...pairs.map((lines) => [lines]), pairs] : [[whole]];
  const chosen = tries.find(attempt);
  if (!chosen) {
    const counts = !source.choices.always(() => !arrangement.extents.of(part, axis, 'roomy').content?.counts);
    const reason = counts
      ? 'its content sizes the group, but its room does not run from one edge, or one part in a row, to another'
      : 'its place depends on the sizes of contents that are not in one row';
    throw new Misfit(model, axis ? 'rel1, rel2 (y)' : 'rel1, rel2 (x)', reason);
  }
  let cases = attempt(chosen)!;
  if (wouldJump(source, cases) && !writer.translates) {
    writer.translates = true;
    cases = attempt(chosen)!;
  }
  if (wouldJump(source, cases))
    throw new Misfit(model, 'transition', 'its states are placed in ways that CSS cannot blend');
  // A transition cannot start from a property that is not set, so one that is 0 is left out only if it always is.
  for (const name of way === 'flow' ? [PROPERTIES[axis].start] : []) {
    if (cases.every(({ value }) => value[name] === '0')) for (const { value } of cases) value[name] = undefined;
  }
  return cases;
}
