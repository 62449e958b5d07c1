import { containerFeature } from '../features/container/index.ts';
import { install } from '../features/feature.ts';

install(containerFeature);
