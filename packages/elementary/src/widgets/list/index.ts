import { define } from '../../base/define.ts';
import groups from '../../generated/list.ts';
import { ElmList } from './list.ts';
import { ElmListItem } from './list-item.ts';

define('elm-list', ElmList, groups);
define('elm-list-item', ElmListItem);

export { ElmList, ElmListItem };
export { theme, Theme } from '../../theme/theme.ts';
