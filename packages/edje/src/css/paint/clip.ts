// A part that its clippers can cut goes inside a wrapper, which covers the part's frame and has a clip path.
import { PAINT_PROPERTIES, type Index } from '@elementary-dom/model';
import { AXES, type Axis } from '../../util/numbers.ts';
import type { Case } from '../base/choices.ts';
import type { Arrangement } from '../layout/arrangement.ts';
import { GROUP_SIZE, type Assumption, type Extents, type Span } from '../layout/extent.ts';
import {
  cssOf,
  inTermsOf,
  isAtLeast,
  larger,
  minus,
  pixels,
  sum,
  unknown,
  ZERO,
  type Length,
} from '../layout/length.ts';
import { Misfit, unlessMisfit } from '../base/misfit.ts';
import type { Source } from '../base/source.ts';
import { clippersOf } from './palette.ts';

/** Shadows, glyphs and content are taken to reach this far outside their box, and parts this far outside the group. */
const REACH = pixels(256);
const UNCUT = '-9999px';

/** These are how far the clip lies inside the start and the end of the group. A side that cuts nothing is undefined. */
type Insets = [start: Length | undefined, end: Length | undefined];

const endOf = ({ start, length }: Span): Length => sum(start, length);

/** Inside `Choices.cases`, gives what a part's clippers cut on one axis. */
function insetsOf(source: Source, extents: Extents, part: Index, axis: Axis, assumption: Assumption): Insets {
  const { type, descriptions } = source.parts[part]!;
  const size = unknown(GROUP_SIZE[axis]);
  const sidesOf = (span: Span): Length[] => [span.start, minus(size, endOf(span))];
  const clippers = clippersOf(source, part).map((clipper) => sidesOf(extents.of(clipper, axis, assumption)));
  const staysInside =
    /RECT|IMAGE|VECTOR/.test(type) && descriptions.every(({ css }) => !PAINT_PROPERTIES.some((name) => css[name]));
  return [0, 1].map((side) => {
    const isFar = (inset: Length): boolean =>
      isAtLeast(ZERO, sum(inset, REACH)) || (staysInside && isAtLeast(ZERO, sum(inset, size)));
    const near = clippers.map((sides) => sides[side]!).filter((inset) => !isFar(inset));
    const cutting = near.filter(
      (inset) => !staysInside || !isAtLeast(sidesOf(extents.of(part, axis, assumption))[side]!, inset),
    );
    return cutting.length > 0 ? larger(...cutting) : undefined;
  }) as Insets;
}

export const isEverCut = (source: Source, extents: Extents, part: Index): boolean =>
  AXES.some(
    (axis) => !source.choices.always(() => insetsOf(source, extents, part, axis, 'roomy').every((inset) => !inset)),
  );

/** Gives the wrapper's clip path for each case. It is written from the left, so a mirrored group has another. */
export function clipCases(
  source: Source,
  { extents, seats }: Arrangement,
  part: Index,
): Case<[plain: string, mirrored: string]>[] {
  const { frame, assumption: preferred } = seats.get(part)!;
  const casesFor = (assumption: Assumption): Case<[string, string]>[] =>
    source.choices.cases(() => {
      const [[start, end], [top, bottom]] = AXES.map((axis) => {
        const span = extents.spanOf(frame, axis, assumption);
        const outside = [span.start, minus(unknown(GROUP_SIZE[axis]), endOf(span))];
        return insetsOf(source, extents, part, axis, assumption).map((inset, side) => {
          const written = inset && inTermsOf(span.length, [minus(inset, outside[side]!)]);
          if (inset && !written)
            throw new Misfit(source.parts[part], 'clip_to', "its clipper's place depends on the size of content");
          return written ? cssOf(written[0]!) : UNCUT;
        });
      }) as [string[], string[]];
      return [`inset(${top} ${end} ${bottom} ${start})`, `inset(${top} ${start} ${bottom} ${end})`];
    });
  return unlessMisfit(() => casesFor(preferred)) ?? casesFor('roomy');
}
