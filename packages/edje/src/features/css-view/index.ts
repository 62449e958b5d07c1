import { cssGroupOf } from '../../core/plan.ts';
import type { Feature } from '../feature.ts';
import { SwallowFiller, TextFiller } from './fillers.ts';
import { CssView } from './view.ts';

/** The CSS view draws the groups that have a style sheet, and leaves their layout to the browser. */
export const cssViewFeature: Feature = {
  name: 'css-view',
  hooks: {
    createCssView(instance, container) {
      const group = cssGroupOf(instance.plan);
      return group && new CssView(instance, container, group);
    },
  },
  fillers: { TEXT: TextFiller, SWALLOW: SwallowFiller },
};
