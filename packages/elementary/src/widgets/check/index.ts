import { define } from '../../base/define.ts';
import { ElmCheck } from './check.ts';
import groups from '../../generated/check.ts';

define('elm-check', ElmCheck, groups);

export { ElmCheck };
export { theme, Theme } from '../../theme/theme.ts';
