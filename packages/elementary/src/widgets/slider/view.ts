import { loneGroupStyles } from '../../view/styles.ts';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-slider',
  attributes: {
    vertical: false,
    inverted: false,
    span: 0,
    unitFormat: '',
    indicatorFormat: '',
    indicator: 'drag',
    startLabel: 'Minimum',
    endLabel: 'Maximum',
  },
  styles: loneGroupStyles,
  labelPart: 'elm.text',
  slots: { icon: 'elm.swallow.icon', end: 'elm.swallow.end' },
} satisfies View;
