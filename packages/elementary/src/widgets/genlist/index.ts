import { define } from '../../base/define.ts';
import groups from '../../generated/genlist.ts';
import { ElmGenlist } from './genlist.ts';
import '../icon/index.ts';

define('elm-genlist', ElmGenlist, groups);

export { ElmGenlist };
export type { GenlistEventDetail } from '../../virtual-list/selectable-list.ts';
export type { GenlistItem, GenlistItemClass } from '../../virtual-list/item-class.ts';
export { theme, Theme } from '../../theme/theme.ts';
