import { define } from '../../base/define.ts';
import { ElmSlider } from './slider.ts';
import groups from '../../generated/slider.ts';

define('elm-slider', ElmSlider, groups);

export { ElmSlider };
export { theme, Theme } from '../../theme/theme.ts';
