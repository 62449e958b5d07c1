import { define } from '../../base/define.ts';
import groups from '../../generated/separator.ts';
import { ElmSeparator } from './separator.ts';

define('elm-separator', ElmSeparator, groups);

export { ElmSeparator };
export { theme, Theme } from '../../theme/theme.ts';
