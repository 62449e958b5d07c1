import { define } from '../../base/define.ts';
import groups from '../../generated/notify.ts';
import { ElmNotify } from './notify.ts';

define('elm-notify', ElmNotify, groups);

export { ElmNotify };
export { theme, Theme } from '../../theme/theme.ts';
export { notify, type NotifyOptions } from './one-off.ts';
