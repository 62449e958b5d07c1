import { define } from '../../base/define.ts';
import groups from '../../generated/ctxpopup.ts';
import { ElmCtxpopup } from './ctxpopup.ts';

define('elm-ctxpopup', ElmCtxpopup, groups);

export { ElmCtxpopup };
export { theme, Theme } from '../../theme/theme.ts';
