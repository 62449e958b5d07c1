// Every object that the public entry opens has these features. loadEdje fetches the others when a file needs them.
import { cssViewFeature } from './features/css-view/index.ts';
import { domViewFeature } from './features/dom-view/index.ts';
import { install } from './features/feature.ts';
import { solverFeature } from './features/solver/index.ts';
import { textFeature } from './features/text/index.ts';

install(solverFeature, textFeature, cssViewFeature, domViewFeature);
