// The built-in theme imports this in place of the whole textblock feature.
import { install } from '../features/feature.ts';
import { cssTextblockFeature } from '../features/textblock/for-css.ts';

install(cssTextblockFeature);
