import { install } from '../features/feature.ts';
import { parametersFeature } from '../features/parameters/index.ts';

install(parametersFeature);
