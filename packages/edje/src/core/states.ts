import type { Description } from '@elementary-dom/model';
import type { LivePart } from './live-part.ts';

/** Gives the part's state of that name whose value is nearest, if it has one. */
export function findState(
  part: Pick<LivePart, 'model'> & { custom?: Description | undefined },
  name: string,
  value: number,
): Description | undefined {
  if (name === 'custom') return part.custom;
  let nearest: Description | undefined;
  const states = part.model.descriptions;
  if (name === 'default' && value === 0) return states[0];
  for (const state of states) {
    if ((state === states[0] ? 'default' : state.name) !== name) continue;
    if (!nearest || Math.abs(state.value - value) < Math.abs(nearest.value - value)) nearest = state;
  }
  return nearest;
}

/** Puts a part in a state, or between two. It keeps its position between them. */
export function applyStates(part: LivePart, from: Description, to?: Description): void {
  part.from = from;
  // A transition from a state to itself still plays its images.
  part.to = to !== from || to.image.tweens.length > 0 ? to : undefined;
  part.state = part.to && part.position > 0 ? part.to : from;
  part.behavior?.stateChanged?.(part);
  part.instance.invalidate();
}

/** Puts a part in the named state at once. A name that it lacks means its default state. */
export function setState(part: LivePart, name: string, value: number): void {
  const state = findState(part, name, value) ?? part.model.descriptions[0]!;
  // A script changes its custom state in place, so that one is never "the same".
  const isThere = state === part.from && !part.to && state !== part.custom;
  part.position = 0;
  if (!isThere) applyStates(part, state);
}

export function setPosition(part: LivePart, position: number): void {
  if (part.position === position) return;
  part.position = position;
  if (part.to) part.instance.move();
}
