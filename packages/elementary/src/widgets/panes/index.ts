import { define } from '../../base/define.ts';
import groups from '../../generated/panes.ts';
import { ElmPanes } from './panes.ts';

define('elm-panes', ElmPanes, groups);

export { ElmPanes };
export { theme, Theme } from '../../theme/theme.ts';
