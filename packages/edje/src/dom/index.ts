import { hooks } from '../core/hooks.ts';
import { measureAgain, measureText, noticeNewFaces } from './fonts.ts';
import { GuestPainter } from './guests.ts';
import { onAnyResize } from './observe.ts';
import { painters } from './painters.ts';
import { RectPainter } from './rect.ts';
import { TextPainter } from './text.ts';
import { DomView } from './view.ts';

painters.RECT = RectPainter;
painters.TEXT = TextPainter;
painters.SWALLOW = painters.GROUP = painters.EXTERNAL = painters.BOX = painters.TABLE = GuestPainter;

hooks.createView = (instance, container, options) => new DomView(instance, container, options);

// A server's stand-in for the DOM has no fonts to measure with.
if (globalThis.document?.fonts) {
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  document.fonts.addEventListener('loadingdone', measureAgain);
  onAnyResize(noticeNewFaces);
  hooks.measureText = measureText;
  hooks.prefersReducedMotion = () => reducedMotion.matches;
}
