// Keeps a group's two scroll bars in step with an element that the browser scrolls.
import { tellEdges } from '../../theme/measures.ts';
import type { Skin } from '../../theme/skin.ts';

/** Pixels for a click on one of a bar's arrows. */
const STEP = 32;

const BARS = [
  { name: 'hbar', axis: 'x', offset: 'scrollLeft', whole: 'scrollWidth', shown: 'clientWidth' },
  { name: 'vbar', axis: 'y', offset: 'scrollTop', whole: 'scrollHeight', shown: 'clientHeight' },
] as const;

type Bar = (typeof BARS)[number];

const rangeOf = (viewport: Element, { whole, shown }: Bar): number => viewport[whole] - viewport[shown];

/** The offset at a bar's left or top end. From right to left, offsets run from minus the range up to 0. */
const originOf = (skin: Skin, viewport: Element, bar: Bar): number =>
  bar.axis === 'x' && skin.edje.mirrored ? -rangeOf(viewport, bar) : 0;

/** Returns whether there is anything to scroll to. */
export function drawBars(skin: Skin, viewport: Element): boolean {
  tellEdges(skin, viewport);
  for (const bar of BARS) {
    const range = rangeOf(viewport, bar);
    const shown = viewport[bar.shown];
    skin.state(range > 0, `elm,action,show,${bar.name}`, `elm,action,hide,${bar.name}`);
    const thumb = skin.part(`elm.dragable.${bar.name}`, 'dragable');
    if (!thumb || range <= 0) continue;
    const along = (value: number, across = 0): { x: number; y: number } => ({
      x: across,
      y: across,
      [bar.axis]: value,
    });
    if (skin.changed(`${bar.name} range`, `${range} ${shown}`)) {
      const { x: width, y: height } = along(shown / (range + shown), 1);
      thumb.dragSize = { width, height };
      thumb.dragStep = along(STEP / range);
      thumb.dragPage = along(shown / range);
    }
    thumb.drag = along((viewport[bar.offset] - originOf(skin, viewport, bar)) / range);
  }
  return BARS.some((bar) => rangeOf(viewport, bar) > 0);
}

/** Scrolls to where the user has put a thumb, if that is what the signal says. */
export function followBars(skin: Skin, viewport: Element, emission: string, source: string): void {
  const bar = BARS.find(({ name }) => source === `elm.dragable.${name}`);
  if (!bar || !/^drag(,step|,page)?$/.test(emission)) return;
  const offset = originOf(skin, viewport, bar) + skin.part(source)!.drag![bar.axis] * rangeOf(viewport, bar);
  viewport.scrollTo({ [bar.axis === 'x' ? 'left' : 'top']: offset, behavior: 'instant' });
}
