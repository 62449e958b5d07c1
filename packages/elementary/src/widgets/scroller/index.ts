import { define } from '../../base/define.ts';
import groups from '../../generated/scroller.ts';
import { ElmScroller } from './scroller.ts';

define('elm-scroller', ElmScroller, groups);

export { ElmScroller };
export { theme, Theme } from '../../theme/theme.ts';
