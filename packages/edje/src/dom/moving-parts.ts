import type { Description, Group, Part } from '@elementary-dom/model';
import { AXES } from '../util/numbers.ts';

const known = new WeakMap<Group, Set<number>>();

const placeOf = ({ rel1, rel2, min, max, align, aspect, step, text }: Description): string =>
  JSON.stringify([rel1, rel2, min, max, align, aspect, step, text.align]);

/** Gives a key that is equal for two states of a RECT, unless the part surely has another size in each. */
const sizeOf = ({ rel1, rel2, min, max }: Description): string =>
  `${[min, max, max[0] < 0 && rel2.offset[0] - rel1.offset[0], max[1] < 0 && rel2.offset[1] - rel1.offset[1]]}`;

/** Tells whether a part can change place at one size. A change of size costs a layout, however the part is placed. */
function shifts({ type, descriptions }: Part): boolean {
  const isPainted = type === 'RECT' && descriptions.some(({ color }) => color[3] > 0);
  return new Set(descriptions.map(placeOf)).size > (isPainted ? new Set(descriptions.map(sizeOf)).size : 1);
}

function findMovers({ parts, programs, script }: Group): Set<number> {
  const eased = new Set(programs.flatMap(({ transition, targets }) => (transition.duration > 0 ? targets : [])));
  // A map is added to the transform, of its part and of those nested in that.
  const movesAll = script || parts.some(({ descriptions }) => descriptions.some(({ map }) => map.on));
  const movers = new Set<number>();
  const followers = parts.map((): number[] => []);
  parts.forEach((part, index) => {
    if (movesAll || (eased.has(index) && shifts(part)) || part.dragable.direction.some(Boolean)) movers.add(index);
    for (const { rel1, rel2, max } of part.descriptions) {
      // A rectangle between two parts stretches when one of them moves.
      const shiftsAlong = AXES.filter(
        (axis) => part.type !== 'RECT' || rel1.to[axis] === rel2.to[axis] || max[axis] >= 0,
      );
      for (const axis of shiftsAlong) for (const { to } of [rel1, rel2]) followers[to[axis]]?.push(index);
    }
  });
  for (const mover of movers) for (const follower of followers[mover]!) movers.add(follower);
  return movers;
}

/** Tells whether a transition or a drag can move the part. Only then is a transform worth the memory that it costs. */
export function canMove(group: Group, index: number): boolean {
  if (!known.has(group)) known.set(group, findMovers(group));
  return known.get(group)!.has(index);
}
