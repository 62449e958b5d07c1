import { install } from '../features/feature.ts';
import { soundFeature } from '../features/sound/index.ts';

install(soundFeature);
