import { define } from '../../base/define.ts';
import groups from '../../generated/icon.ts';
import { ElmIcon } from './icon.ts';

define('elm-icon', ElmIcon, groups);

export { ElmIcon };
export { theme, Theme } from '../../theme/theme.ts';
