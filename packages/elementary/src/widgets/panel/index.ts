import { define } from '../../base/define.ts';
import groups from '../../generated/panel.ts';
import { ElmPanel } from './panel.ts';

define('elm-panel', ElmPanel, groups);

export { ElmPanel };
export { theme, Theme } from '../../theme/theme.ts';
