import { define } from '../../base/define.ts';
import groups from '../../generated/genlist.ts';
import { ElmGenlist } from './genlist.ts';
import '../icon/index.ts';

define('elm-genlist', ElmGenlist, groups);

export { ElmGenlist };
export type { GenlistEventDetail } from './genlist.ts';
export type { GenlistItem, GenlistItemClass } from './item-class.ts';
export { theme, Theme } from '../../theme/theme.ts';
