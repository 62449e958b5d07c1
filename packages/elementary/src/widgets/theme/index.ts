import { define } from '../../base/define.ts';
import { ElmTheme } from './theme-element.ts';

define('elm-theme', ElmTheme);

export { ElmTheme };
export { theme, Theme } from '../../theme/theme.ts';
export type { ThemeFile, ThemeGroup, ThemeLoadOptions, ThemeSource } from '../../theme/theme.ts';
