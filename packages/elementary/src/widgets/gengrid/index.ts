import { define } from '../../base/define.ts';
import groups from '../../generated/gengrid.ts';
import { ElmGengrid } from './gengrid.ts';
import '../icon/index.ts';

define('elm-gengrid', ElmGengrid, groups);

export { ElmGengrid };
export type { GenlistEventDetail } from '../../virtual-list/selectable-list.ts';
export type { GenlistItem, GenlistItemClass } from '../../virtual-list/item-class.ts';
export { theme, Theme } from '../../theme/theme.ts';
