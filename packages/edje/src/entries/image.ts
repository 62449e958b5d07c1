import { install } from '../features/feature.ts';
import { imageFeature } from '../features/image/index.ts';

install(imageFeature);
