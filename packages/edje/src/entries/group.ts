import { install } from '../features/feature.ts';
import { groupFeature } from '../features/group/index.ts';

install(groupFeature);
