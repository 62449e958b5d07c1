// The effects in which one object makes way for another. They take the objects two by two.
import { warnOnce } from '../support/warn.ts';
import { oneOf } from '../support/checks.ts';
import { visibility } from './effects.ts';
import { passing, type Effect, type Track, type TransitObject } from './track.ts';

export type FlipAxis = 'x' | 'y';

/** Elementary's distance from the eye to the screen. */
const PERSPECTIVE = 'perspective(2000px)';

const unlessNone = (value: string): string => (value === 'none' ? '' : value);

/** `trackOf` is called for the first of a pair with `side` 0, and for the second with 1. */
function onPairs(
  name: string,
  trackOf: (target: TransitObject, side: number, other: TransitObject) => Track,
  overlaps = false,
): Effect {
  function shown(target: Element, side: number): Track {
    const rest = (progress: number): Keyframe => visibility(progress >= 0.5 === (side === 1));
    const at = (offset: number, progress: number): Keyframe => ({
      offset,
      ...(overlaps ? visibility(true) : rest(progress)),
    });
    return { target, keyframes: [at(0, 0), at(0.5, 0), at(0.5, 1), at(1, 1)], rest };
  }
  return {
    tracks(objects) {
      if (objects.length % 2) warnOnce('odd-pair', `A ${name} takes objects in pairs. The last one has no partner.`);
      return objects.flatMap((target, index) => {
        const other = objects[index ^ 1];
        return other ? [trackOf(target, index % 2, other), shown(target, index % 2)] : [];
      });
    },
  };
}

/** The transforms that lay `target` over `other`: one for before a turn, and one for after it. */
function laidOver(target: TransitObject, other: TransitObject): [move: string, stretch: string] {
  const [from, to] = [target.getBoundingClientRect(), other.getBoundingClientRect()];
  const zoom = from.width / (target as HTMLElement).offsetWidth || 1;
  const x = (to.x + to.width / 2 - from.x - from.width / 2) / zoom;
  const y = (to.y + to.height / 2 - from.y - from.height / 2) / zoom;
  return [`translate(${x}px, ${y}px)`, `scale(${to.width / (from.width || 1)}, ${to.height / (from.height || 1)})`];
}

export function flip(axis: FlipAxis, clockwise: boolean, resizes: boolean): Effect {
  const rotate = `rotate${oneOf('flip axis', axis, ['x', 'y']).toUpperCase()}`;
  return onPairs('flip', (target, side, other) => {
    const own = unlessNone(getComputedStyle(target).transform);
    const frameAt = (end: number): Keyframe => {
      const [move, stretch] = laidOver(target, resizes && end !== side ? other : target);
      const degrees = (end - side) * (clockwise ? 180 : -180);
      return { transform: `${move} ${PERSPECTIVE} ${rotate}(${degrees}deg) ${stretch} ${own}` };
    };
    return passing(target, frameAt(0), frameAt(1));
  });
}

/** Through black, as in EFL. */
export const fade = (): Effect =>
  onPairs('fade', (target) => {
    const own = unlessNone(getComputedStyle(target).filter);
    return passing(target, ...[1, 0, 1].map((level) => ({ filter: `${own} brightness(${level})` })));
  });

export const blend = (): Effect =>
  onPairs(
    'blend',
    (target, side) => {
      const { opacity } = getComputedStyle(target);
      return passing(target, ...[0, 1].map((end) => ({ opacity: end === side ? opacity : 0 })));
    },
    true,
  );
