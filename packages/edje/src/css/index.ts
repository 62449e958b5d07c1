import type { Feature } from '../features/feature.ts';
import { compileGroup } from './compile.ts';

/** This feature compiles, when it is first shown, each group of a theme that was not compiled ahead of time. */
export const cssCompilerFeature: Feature = {
  name: 'css-compiler',
  hooks: { compileGroup: (file, name) => compileGroup(file, name).group },
};
