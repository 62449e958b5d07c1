import { define } from '../../base/define.ts';
import groups from '../../generated/calendar.ts';
import { ElmCalendar } from './calendar.ts';

define('elm-calendar', ElmCalendar, groups);

export { ElmCalendar };
export { theme, Theme } from '../../theme/theme.ts';
