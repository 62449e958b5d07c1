import { ContentPainter } from '../../dom/content-painter.ts';
import { RectPainter } from '../../dom/rect-painter.ts';
import { DomView } from '../../dom/view.ts';
import type { Feature } from '../feature.ts';
import { solverFeature } from '../solver/index.ts';
import { FlowedTextPainter } from '../text/flowed-painter.ts';
import { textFeature } from '../text/index.ts';
import { TextPainter, writeText } from '../text/painter.ts';

/** The DOM view draws each part as an element, in the box that the solver gives it. */
export const domViewFeature: Feature = {
  name: 'dom-view',
  needs: [solverFeature, textFeature],
  hooks: { createView: (instance, container, options) => new DomView(instance, container, options) },
  painters: {
    RECT: RectPainter,
    TEXT: TextPainter,
    flowed: FlowedTextPainter,
    SWALLOW: ContentPainter,
    GROUP: ContentPainter,
    EXTERNAL: ContentPainter,
    BOX: ContentPainter,
    TABLE: ContentPainter,
  },
  paintHooks: { writeText },
};
