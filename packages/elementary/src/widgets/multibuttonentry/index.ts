import { define } from '../../base/define.ts';
import groups from '../../generated/multibuttonentry.ts';
import { ElmMultibuttonentry } from './multibuttonentry.ts';

define('elm-multibuttonentry', ElmMultibuttonentry, groups);

export { ElmMultibuttonentry };
export { theme, Theme } from '../../theme/theme.ts';
