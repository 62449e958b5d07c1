import { install } from '../features/feature.ts';
import { proxyFeature } from '../features/proxy/index.ts';

install(proxyFeature);
