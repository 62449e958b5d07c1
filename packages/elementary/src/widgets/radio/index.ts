import { define } from '../../base/define.ts';
import { ElmRadioGroup } from './radio-group.ts';
import { ElmRadio } from './radio.ts';
import groups from '../../generated/radio.ts';

// A radio looks for its group as soon as it is upgraded.
define('elm-radio-group', ElmRadioGroup);
define('elm-radio', ElmRadio, groups);

export { ElmRadio, ElmRadioGroup };
export { theme, Theme } from '../../theme/theme.ts';
