import { define } from '../../base/define.ts';
import groups from '../../generated/button.ts';
import { ElmFileselectorButton } from './fileselector-button.ts';

define('elm-fileselector-button', ElmFileselectorButton, groups);

export { ElmFileselectorButton };
export { theme, Theme } from '../../theme/theme.ts';
