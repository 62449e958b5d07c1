// A theme that does not carry its style sheets has them made in the page.
import { cssCompilerFeature } from '../css/index.ts';
import { install } from '../features/feature.ts';

install(cssCompilerFeature);
