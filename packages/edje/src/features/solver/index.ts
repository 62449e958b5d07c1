import { minSize, naturalSize, restrictedMinSize, startSnapshots, solve, solved } from '../../layout/update.ts';
import type { Feature } from '../feature.ts';

/** The solver works out where each part is. Without it, signals and programs run and nothing has geometry. */
export const solverFeature: Feature = {
  name: 'solver',
  hooks: { solver: { solve, solved, startSnapshots, minSize, naturalSize, restrictedMinSize } },
};
