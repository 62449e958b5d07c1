import { define } from '../../base/define.ts';
import groups from '../../generated/combobox.ts';
import { ElmCombobox } from './combobox.ts';

define('elm-combobox', ElmCombobox, groups);

export { ElmCombobox };
export { theme, Theme } from '../../theme/theme.ts';
