import { define } from '../../base/define.ts';
import groups from '../../generated/progressbar.ts';
import { ElmProgressbar } from './progressbar.ts';

define('elm-progressbar', ElmProgressbar, groups);

export { ElmProgressbar };
export { theme, Theme } from '../../theme/theme.ts';
