// The engine finds the parts under the pointer by itself. Elements hear it only where the browser must know too.
import type { Index } from '@elementary-dom/model';
import { AXES } from '../../util/numbers.ts';
import { GROUP_SIZE, type Extents } from '../layout/extent.ts';
import { isAtLeast, pixels, replaceTerms, sum, ZERO } from '../layout/length.ts';
import type { Declarations } from '../base/sheet.ts';
import { holdsContent, isDragable, isText, type Source } from '../base/source.ts';

const ROOMY = pixels(10_000);

/** Tells whether a part reaches out of a group that has room to spare. */
function sticksOut({ choices }: Source, extents: Extents, part: Index): boolean {
  return !AXES.every((axis) =>
    choices.always(() => {
      const { start, length } = extents.of(part, axis, 'roomy');
      const [first, last] = [start, sum(start, length)].map((edge) =>
        replaceTerms(edge, ({ kind, css }) =>
          kind !== 'unknown' ? undefined : GROUP_SIZE.some((name) => name === css) ? ROOMY : ZERO,
        ),
      );
      return isAtLeast(first!, ZERO) && isAtLeast(ROOMY, last!);
    }),
  );
}

/** Tells how a RECT or an IMAGE takes the pointer, and whether it needs an element for that alone. */
export function pointerRules(
  source: Source,
  extents: Extents,
  part: Index,
): { catches: boolean; declarations: Declarations } {
  const { parts, clippers } = source;
  const model = parts[part]!;
  const below = parts.slice(0, part);
  const hears = model.mouseEvents && !clippers.has(part);
  const dragged = parts[model.dragable.events];
  const drags = hears && (isDragable(model) || (!!dragged && isDragable(dragged)));
  const blocks = hears && !model.repeatEvents;
  const coversContent = below.some((other) => holdsContent(other) && other.mouseEvents);
  const catches = drags || (blocks && coversContent) || (hears && sticksOut(source, extents, part));
  // A label may hold a link, which must stay within reach.
  const takes = catches || (blocks && !below.some(isText));
  return { catches, declarations: { 'pointer-events': !takes && 'none', 'touch-action': drags && 'none' } };
}
