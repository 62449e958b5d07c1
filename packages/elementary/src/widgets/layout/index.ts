import { define } from '../../base/define.ts';
import { ElmLayout } from './layout.ts';
import groups from '../../generated/layout.ts';

define('elm-layout', ElmLayout, groups);

export { ElmLayout };
export { theme, Theme } from '../../theme/theme.ts';
export type { PartCursor } from './cursors.ts';
