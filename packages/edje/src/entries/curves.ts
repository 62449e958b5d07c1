import { curvesFeature } from '../features/curves/index.ts';
import { install } from '../features/feature.ts';

install(curvesFeature);
