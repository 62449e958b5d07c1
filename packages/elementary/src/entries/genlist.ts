import { define } from '../base/define.ts';
import groups from '../generated/genlist.ts';
import { ElmGenlist } from '../genlist/genlist.ts';
import './icon.ts';

define('elm-genlist', ElmGenlist, groups);

export { ElmGenlist };
export type { GenlistEventDetail } from '../genlist/genlist.ts';
export type { GenlistItem, GenlistItemClass } from '../genlist/item-class.ts';
export { theme, Theme } from '../theme/theme.ts';
