// The solver runs only when geometry is read. This file then tells it what the browser has made of the group.
import { hasTextProperties, type Pair } from '@elementary-dom/model';
import type { Content } from '../../core/content.ts';
import type { CssGroup } from '../../core/css-group.ts';
import type { Instance } from '../../core/instance.ts';
import type { LivePart } from '../../core/live-part.ts';
import { followFont, layoutSizeOf } from '../../dom/measuring.ts';
import { paintHooks } from '../../dom/painters.ts';
import { holdsElements } from '../../dom/slots.ts';
import type { Style } from '../../dom/styled-element.ts';
import { isSamePair } from '../../util/numbers.ts';
import type { Elements } from './template.ts';

/** Text in the theme's own font is left to the solver, which measures it as EFL does. */
const isSetByBrowser = (part: LivePart, element: Element): boolean =>
  hasTextProperties(part.state.css) || (part.slot !== undefined && holdsElements(element));

/** Pairs each element whose size the solver needs with the text or content that it shows. */
function measuredElements(
  { parts }: Instance,
  { nodes }: CssGroup,
  elements: Elements,
): [HTMLElement, LivePart, Content?][] {
  return nodes.flatMap(([role, , index], node): [HTMLElement, LivePart, Content?][] => {
    const [element, part] = [elements[node], parts[index]!];
    if (role === 'text' && !(element && isSetByBrowser(part, element))) part.textSize &&= undefined;
    else if (role === 'text') return [[element!, part]];
    if (role !== 'content' || !element) return [];
    if (!part.items) return part.content?.measured ? [[element, part, part.content]] : [];
    return part.items.flatMap((item) => (item.measured ? [[item.element!.parentElement!, part, item]] : []));
  });
}

/** Sets styles for the length of one measurement. */
function withStyles(changes: [HTMLElement, Style][], measure: () => void): void {
  const before = changes.map(([{ style }]) => style.cssText);
  for (const [{ style }, change] of changes) for (const name in change) style.setProperty(name, change[name]!);
  measure();
  changes.forEach(([element], at) =>
    before[at] ? (element.style.cssText = before[at]) : element.removeAttribute('style'),
  );
}

/**
 * Gives the solver the size of the font, and those of the texts and contents as they are laid out. With `naturalAt`, it
 * gives their natural sizes in a group of that width, or with 0 in one as wide as it likes, and returns the width
 * that the group then has.
 */
export function measureContents(
  instance: Instance,
  group: CssGroup,
  root: HTMLElement,
  elements: Elements,
  naturalAt?: number,
): number | undefined {
  // No observer watches a group on this path, so a font that came with no event is noticed here.
  paintHooks.noticeNewFaces?.();
  followFont(instance, root);
  const measured = measuredElements(instance, group, elements);
  function measure(): void {
    for (const [element, part, content] of measured) {
      const size: Pair | undefined = layoutSizeOf(element);
      if (!size || isSamePair(size, (content ? content.min : part.textSize) ?? [-1, -1])) continue;
      if (content) content.min = size;
      else part.textSize = size;
      instance.minSize = undefined;
      instance.outdate();
    }
  }
  if (naturalAt === undefined || measured.length === 0) {
    measure();
    return undefined;
  }
  let naturalWidth: number | undefined;
  const width = naturalAt ? `${naturalAt}px` : 'max-content';
  const loose: Style = { height: 'max-content', 'min-height': '0', 'max-height': 'none', 'align-self': 'start' };
  const narrow: Style = naturalAt ? {} : { width, 'min-width': '0', 'justify-self': 'start', flex: 'none' };
  const changes = measured.map(([element, , content]): [HTMLElement, Style] => [
    element,
    { ...(content && loose), ...narrow },
  ]);
  withStyles(
    [
      [root, { width, 'min-width': width, 'max-width': 'none', height: 'auto', flex: 'none', contain: 'none' }],
      ...changes,
    ],
    () => {
      measure();
      naturalWidth = parseFloat(getComputedStyle(root).width);
    },
  );
  return naturalWidth;
}
