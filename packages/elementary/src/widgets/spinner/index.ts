import { define } from '../../base/define.ts';
import { ElmSpinner } from './spinner.ts';
import groups from '../../generated/spinner.ts';

define('elm-spinner', ElmSpinner, groups);

export { ElmSpinner };
export { theme, Theme } from '../../theme/theme.ts';
