import { install } from '../features/feature.ts';
import { textblockFeature } from '../features/textblock/index.ts';

install(textblockFeature);
