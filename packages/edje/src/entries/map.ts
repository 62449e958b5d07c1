import { install } from '../features/feature.ts';
import { mapFeature } from '../features/map/index.ts';

install(mapFeature);
