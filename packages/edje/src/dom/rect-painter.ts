import type { LivePart } from '../core/live-part.ts';
import type { Clip } from './clip.ts';
import { partColor } from './color.ts';
import type { Painter } from './painters.ts';
import type { Style } from './styled-element.ts';

export class RectPainter implements Painter {
  readonly #part: LivePart;

  constructor(part: LivePart) {
    this.#part = part;
  }

  paint(style: Style, clip: Clip): void {
    style['background-color'] = partColor(this.#part, clip);
    // Forced colours and printing drop backgrounds, and with them a widget's whole shape.
    style['forced-color-adjust'] = 'none';
    style['print-color-adjust'] = 'exact';
  }
}
