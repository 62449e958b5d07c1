import '../button/index.ts';
import { define } from '../../base/define.ts';
import groups from '../../generated/naviframe.ts';
import { ElmNaviframeItem } from './naviframe-item.ts';
import { ElmNaviframe } from './naviframe.ts';

define('elm-naviframe-item', ElmNaviframeItem, groups);
define('elm-naviframe', ElmNaviframe);

export { ElmNaviframe, ElmNaviframeItem };
export { theme, Theme } from '../../theme/theme.ts';
