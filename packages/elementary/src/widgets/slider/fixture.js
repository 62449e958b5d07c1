import './index.ts';
import { middleOf, pointIn } from '../../../test/browser/support/browser.js';

const slider = {
  tag: 'elm-slider',
  html: (attributes, text) => `<elm-slider ${attributes}>${text}</elm-slider>`,
  role: 'slider',
  namedByText: true,
  focusable: true,
  twin: '<input type="range">',
  takesWheel: true,
  change: { key: 'ArrowRight' },
  form: { property: 'value', initial: 50, other: 20, attribute: 'value="20"', submits: ['50', '20'] },
  // A slider with no bar is a knob, which is turned by dragging upwards.
  drag: (widget) =>
    widget.edje.part('elm.swallow.bar')
      ? { from: pointIn(widget, 'elm.dragable.slider'), by: [30, 0] }
      : { from: middleOf(widget), by: [0, -30] },
};

export default [
  slider,
  {
    ...slider,
    name: 'elm-slider, range',
    html: (attributes, text) => `<elm-slider range ${attributes}>${text}</elm-slider>`,
    role: 'group',
    valueRole: 'slider',
    tabStops: () => 2,
    form: { ...slider.form, initial: 0, submits: ['0,100', '20,100'] },
  },
];
