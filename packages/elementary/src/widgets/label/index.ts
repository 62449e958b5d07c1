import { define } from '../../base/define.ts';
import { ElmLabel } from './label.ts';
import groups from '../../generated/label.ts';

define('elm-label', ElmLabel, groups);

export { ElmLabel };
export { theme, Theme } from '../../theme/theme.ts';
