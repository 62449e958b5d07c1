import { install } from '../features/feature.ts';
import { textEffectsFeature } from '../features/text-effects/index.ts';

install(textEffectsFeature);
