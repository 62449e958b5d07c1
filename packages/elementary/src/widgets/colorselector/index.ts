import { define } from '../../base/define.ts';
import groups from '../../generated/colorselector.ts';
import { ElmColorselector } from './colorselector.ts';

define('elm-colorselector', ElmColorselector, groups);

export { ElmColorselector };
export { theme, Theme } from '../../theme/theme.ts';
