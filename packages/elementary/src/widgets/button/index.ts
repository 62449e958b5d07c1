import { define } from '../../base/define.ts';
import { ElmButton } from './button.ts';
import groups from '../../generated/button.ts';

define('elm-button', ElmButton, groups);

export { ElmButton };
export { theme, Theme } from '../../theme/theme.ts';
