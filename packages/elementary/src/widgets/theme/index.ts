import { define } from '../../base/define.ts';
import { ElmTheme } from './theme-element.ts';

define('elm-theme', ElmTheme);

export { ElmTheme };
export { theme, Theme } from '../../theme/theme.ts';
export type { ThemeFile, ThemeGroup, ThemeLoadOptions, ThemeSource } from '../../theme/theme.ts';
export { listThemeColorClasses, listThemeGroups, themeData } from '../../theme/contents.ts';
export { copyTheme, setThemeReference, themeReference } from '../../theme/derive.ts';
export { setThemeOrder, themeOrder, type ThemeOrderOptions } from '../../theme/order.ts';
export { UserTheme, type UserThemeOptions } from '../../theme/user-theme.ts';
