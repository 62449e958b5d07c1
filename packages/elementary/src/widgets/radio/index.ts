import { define } from '../../base/define.ts';
import { ElmRadio } from './radio.ts';
import groups from '../../generated/radio.ts';

define('elm-radio', ElmRadio, groups);

export { ElmRadio };
export { theme, Theme } from '../../theme/theme.ts';
