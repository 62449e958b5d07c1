import { install } from '../features/feature.ts';
import { scriptFeature } from '../features/script/index.ts';

install(scriptFeature);
