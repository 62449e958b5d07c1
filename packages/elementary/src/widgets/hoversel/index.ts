import { define } from '../../base/define.ts';
import groups from '../../generated/hoversel.ts';
import { ElmHoverselItem } from './hoversel-item.ts';
import { ElmHoversel } from './hoversel.ts';
import '../icon/index.ts';

// An item looks for its hoversel as soon as it is upgraded.
define('elm-hoversel', ElmHoversel, groups);
define('elm-hoversel-item', ElmHoverselItem);

export { ElmHoversel, ElmHoverselItem };
export { theme, Theme } from '../../theme/theme.ts';
