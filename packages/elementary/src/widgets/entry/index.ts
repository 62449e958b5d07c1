import { define } from '../../base/define.ts';
import { ElmEntry } from './entry.ts';
import groups from '../../generated/entry.ts';

define('elm-entry', ElmEntry, groups);

export { ElmEntry };
export { theme, Theme } from '../../theme/theme.ts';
