export interface Fitting {
  /** Along the bar. */
  length: number;
  priority: number;
  isSeparator: boolean;
}

/** A separator has the priority of the item before it. */
function withSeparatorPriorities<Each extends Fitting>(items: Each[]): Each[] {
  items.forEach((item, index) => item.isSeparator && index > 0 && (item.priority = items[index - 1]!.priority));
  return items;
}

/** The items that stay in `room`: those of the highest priority, and among equals the first. */
function fitting<Each extends Fitting>(items: Each[], room: number): Set<Each> {
  const ranked = items.toSorted((a, b) => b.priority - a.priority);
  const firstOut = ranked.findIndex(({ length }) => (room -= length) < 0);
  return new Set(firstOut < 0 ? ranked : ranked.slice(0, firstOut));
}

/** Separators at the ends of a row separate nothing. */
export function trimmed<Each extends Fitting>(items: Each[]): Each[] {
  const isItem = ({ isSeparator }: Fitting): boolean => !isSeparator;
  return items.slice(Math.max(0, items.findIndex(isItem)), items.findLastIndex(isItem) + 1);
}

export const SHRINK_MODES = ['menu', 'none', 'hide', 'scroll', 'expand'] as const;
export type ShrinkMode = (typeof SHRINK_MODES)[number];

export interface FitOptions {
  mode: ShrinkMode;
  room: number;
  moreLength: number;
  standardPriority: number;
}

/** Divides the items between the bar and the rest: what is hidden, in the menu or in the panel. */
export function fit<Each extends Fitting>(all: Each[], options: FitOptions): { bar: Each[]; rest: Each[] } {
  const { mode, room, moreLength, standardPriority } = options;
  if (mode === 'none' || mode === 'scroll') return { bar: all, rest: [] };
  const eligible = withSeparatorPriorities(all).filter(({ priority }) => priority > standardPriority);
  let staying = mode === 'expand' ? new Set(eligible) : fitting(eligible, room);
  if (staying.size === all.length) return { bar: all, rest: [] };
  if (mode === 'menu') staying = fitting(eligible, room - moreLength);
  return { bar: all.filter((item) => staying.has(item)), rest: trimmed(all.filter((item) => !staying.has(item))) };
}
