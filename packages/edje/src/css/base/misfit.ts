import type { Part } from '@elementary-dom/model';
import type { Obstacle } from '../../core/css-group.ts';

/** The compiler throws this when it meets something that CSS cannot say. */
export class Misfit extends Error {
  readonly obstacle: Obstacle;

  constructor(part: Part | undefined, property: string, reason: string) {
    super(reason);
    this.obstacle = { ...(part && { part: part.name }), property, reason };
  }
}

/** Gives nothing where a step meets an obstacle. */
export function unlessMisfit<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof Misfit) return undefined;
    throw error;
  }
}

/** Runs one step of the compiler for a part, and lays the blame on that part if no other has it. */
export function blaming<T>(part: Part, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof Misfit) error.obstacle.part ??= part.name;
    throw error;
  }
}
