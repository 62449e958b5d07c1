import { define } from '../../base/define.ts';
import groups from '../../generated/frame.ts';
import { ElmFrame } from './frame.ts';

define('elm-frame', ElmFrame, groups);

export { ElmFrame };
export { theme, Theme } from '../../theme/theme.ts';
