import { closest } from '@elementary-dom/model/suggest';
import type { Report } from '../diagnostics/report.ts';
import type { GroupDraft } from '../draft/group.ts';
import type { PartDraft } from '../draft/part.ts';

type Side = 'before' | 'after';

/** A group's parts from bottom to top, once each `insert_before` and `insert_after` is obeyed. */
export function stackParts({ parts: written, partsByName }: GroupDraft, report: Report): PartDraft[] {
  const parts = [...written];
  /** How many parts were put on each side of a part. They move with it. */
  const attached = { before: new Map<PartDraft, number>(), after: new Map<PartDraft, number>() };
  const count = (side: Side, part: PartDraft): number => attached[side].get(part) ?? 0;

  for (const part of written) {
    if (!part.placement) continue;
    const { side, beside } = part.placement;
    const anchor = partsByName.get(beside.text);
    if (!anchor) {
      const message = `There is no part "${beside.text}" to insert ${side}; this part stays where it is written`;
      report.warn(beside.at, message, closest(beside.text, partsByName.keys()));
      continue;
    }
    report.spend(beside.at, parts.length >> 4);
    const [from, target] = [parts.indexOf(part), parts.indexOf(anchor)];
    const [start, end] = [Math.max(0, from - count('before', part)), from + count('after', part) + 1];
    if (target >= start && target < end) {
      report.warn(beside.at, `This part and "${beside.text}" are placed by each other; this one stays where it is`);
      continue;
    }
    attached[side].set(anchor, count(side, anchor) + count(side, part) + 1);
    // edje_cc 1.26 puts a part that moves down one place lower than asked, and themes are drawn to suit that.
    const landing = side === 'before' ? Math.max(0, target - 1) : target;
    if (landing >= start && landing < end) continue;
    const moved = parts.splice(start, end - start);
    parts.splice(landing < start ? landing : landing - moved.length + 1, 0, ...moved);
  }
  return parts;
}
