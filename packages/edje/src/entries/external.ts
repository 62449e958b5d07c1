import { externalFeature } from '../features/external/index.ts';
import { install } from '../features/feature.ts';

install(externalFeature);
