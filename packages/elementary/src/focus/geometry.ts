export type Side = 'up' | 'down' | 'left' | 'right';

/** A box seen by someone who travels towards a side: `near` to `far` along the way, `low` to `high` across it. */
interface Span {
  near: number;
  far: number;
  low: number;
  high: number;
}

function seenTowards(side: Side, { left, right, top, bottom }: DOMRect): Span {
  const sign = side === 'down' || side === 'right' ? 1 : -1;
  const [start, end, low, high] =
    side === 'up' || side === 'down' ? [top, bottom, left, right] : [left, right, top, bottom];
  return { near: Math.min(sign * start, sign * end), far: Math.max(sign * start, sign * end), low, high };
}

/** Being out of line costs more than being far, so that the focus keeps to its row or column. */
const SIDEWAYS_COST = 4;
/** Among boxes that are in line and equally far, the best centred wins. */
const OFF_CENTRE_COST = 0.01;

function cost(from: Span, to: Span): number {
  const centre = (to.near + to.far) / 2;
  if (centre <= from.far || to.near <= from.near) return Infinity;
  const ahead = Math.max(0, to.near - from.far);
  const apart = Math.max(to.low - from.high, from.low - to.high);
  const sideways = apart < 0 ? 0 : apart + (from.high - from.low) / 2;
  return ahead + SIDEWAYS_COST * sideways + (OFF_CENTRE_COST * Math.abs(to.low + to.high - from.low - from.high)) / 2;
}

/** The candidate that lies nearest to `from` towards a side of the screen. */
export function nearestTowards(side: Side, from: Element, candidates: HTMLElement[]): HTMLElement | undefined {
  const origin = seenTowards(side, from.getBoundingClientRect());
  let nearest: HTMLElement | undefined;
  let lowest = Infinity;
  for (const candidate of candidates) {
    const candidateCost = cost(origin, seenTowards(side, candidate.getBoundingClientRect()));
    if (candidateCost < lowest) [nearest, lowest] = [candidate, candidateCost];
  }
  return nearest;
}
