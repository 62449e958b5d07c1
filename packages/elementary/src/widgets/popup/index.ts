import { define } from '../../base/define.ts';
import groups from '../../generated/popup.ts';
import { ElmPopup } from './popup.ts';

define('elm-popup', ElmPopup, groups);

export { ElmPopup };
export { theme, Theme } from '../../theme/theme.ts';
