import type { Feature } from '../feature.ts';
import { PARAMETER_ACTIONS } from './actions.ts';

/** This feature adds PARAM_SET and PARAM_COPY, for the parameters of EXTERNAL parts, texts and dragables. */
export const parametersFeature: Feature = {
  name: 'parameters',
  actions: PARAMETER_ACTIONS,
};
