import { define } from '../../base/define.ts';
import groups from '../../generated/segment-control.ts';
import { ElmSegmentControl } from './segment-control.ts';
import { ElmSegmentItem } from './segment-item.ts';

define('elm-segment-control', ElmSegmentControl, groups);
define('elm-segment-item', ElmSegmentItem);

export { ElmSegmentControl, ElmSegmentItem };
export { theme, Theme } from '../../theme/theme.ts';
