import { define } from '../../base/define.ts';
import groups from '../../generated/tooltip.ts';
import { ElmTooltip } from './tooltip.ts';

define('elm-tooltip', ElmTooltip, groups);

export { ElmTooltip };
export { theme, Theme } from '../../theme/theme.ts';
