import { define } from '../../base/define.ts';
import groups from '../../generated/menu.ts';
import { ElmMenuItem, type MenuSelectDetail } from './menu-item.ts';
import { ElmMenu } from './menu.ts';
import '../icon/index.ts';

// An item looks for its menu as soon as it is upgraded.
define('elm-menu', ElmMenu, groups);
define('elm-menu-item', ElmMenuItem);

export { ElmMenu, ElmMenuItem, type MenuSelectDetail };
export { theme, Theme } from '../../theme/theme.ts';
