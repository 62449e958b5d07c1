// A group that has no style sheet is drawn by script.
import { domViewFeature } from '../features/dom-view/index.ts';
import { install } from '../features/feature.ts';

install(domViewFeature);
