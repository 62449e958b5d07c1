import { fileData, listGroups, usedColorClasses, type EdjeFile } from '@elementary-dom/edje/toolkit';
import type { Theme } from './theme.ts';

// These are functions and not methods of `Theme`, so that a page which never calls them does not carry them.

/** An item of the top-level `data` block of the first file that has it. */
export const themeData = (theme: Theme, key: string): string | undefined =>
  theme.files.map(({ file }) => fileData(file, key)).find((value) => value !== undefined);

const fromEveryFile = (theme: Theme, list: (file: EdjeFile) => string[]): string[] =>
  [...new Set(theme.files.flatMap(({ file }) => list(file)))].sort();

/** The names of the groups that start with `base`, such as "elm/button/base/", sorted. */
export const listThemeGroups = (theme: Theme, base = ''): string[] =>
  fromEveryFile(theme, (file) => listGroups(file).filter((name) => name.startsWith(base)));

/** The colour classes that the theme's parts and text styles use, sorted. This reads every group of every file. */
export const listThemeColorClasses = (theme: Theme): string[] => fromEveryFile(theme, usedColorClasses);
