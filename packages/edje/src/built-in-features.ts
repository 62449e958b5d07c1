// Every page has these features. loadEdje fetches the others when a file needs them.
import { cssViewFeature } from './features/css-view/index.ts';
import { install, type Feature } from './features/feature.ts';
import { solverFeature } from './features/solver/index.ts';
import { textFeature } from './features/text/index.ts';
import { loadDomView, loadFeatures } from './load/feature-loaders.ts';

const viewLoader: Feature = {
  name: 'view-loader',
  hooks: { loadView: (file) => Promise.all([loadDomView(), loadFeatures(file.features)]) },
};

install(solverFeature, textFeature, cssViewFeature, viewLoader);
