import { define } from '../../base/define.ts';
import groups from '../../generated/toolbar.ts';
import { ElmToolbarItem } from './toolbar-item.ts';
import { ElmToolbar } from './toolbar.ts';
import '../icon/index.ts';

// An item looks for its toolbar as soon as it is upgraded.
define('elm-toolbar', ElmToolbar, groups);
define('elm-toolbar-item', ElmToolbarItem);

export { ElmToolbar, ElmToolbarItem };
export { theme, Theme } from '../../theme/theme.ts';
