import type { Color } from '@elementary-dom/edje/toolkit';
import { finite } from '../support/checks.ts';
import { onEach } from './effects.ts';
import type { Effect, Track } from './track.ts';

const OWN_FILTER = /url\("[^"]*#elm-transit-\d+"\)/g;

let filterCount = 0;
/** A kept tint's filter goes when its element does. */
const orphans = new FinalizationRegistry<Element>((holder) => holder.remove());

function addSvg(parent: ParentNode, tag: string, attributes: Record<string, string> = {}): SVGElement {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** CSS cannot multiply an element by a colour, but an SVG filter can, and its flood colour can be animated. */
function tint(target: Element, otherFilters: string, ends: Color[]): Track[] {
  const id = `elm-transit-${++filterCount}`;
  const root = target.getRootNode();
  const holder = addSvg(root instanceof ShadowRoot ? root : document.documentElement, 'svg', { 'aria-hidden': 'true' });
  holder.style.cssText = 'position: fixed; width: 0; height: 0';
  const region = { x: '-1', y: '-1', width: '3', height: '3' };
  const filter = addSvg(holder, 'filter', { id, ...region, 'color-interpolation-filters': 'sRGB' });
  const flood = addSvg(filter, 'feFlood');
  addSvg(filter, 'feComposite', { in2: 'SourceGraphic', operator: 'arithmetic', k1: '1' });
  if (root === document) orphans.register(target, holder);
  const frame = { filter: `${otherFilters} url(#${id})` };
  return [
    { target: flood, keyframes: ends.map(([red, green, blue]) => ({ floodColor: `rgb(${red} ${green} ${blue})` })) },
    { target, keyframes: [frame, frame], rest: () => frame, release: () => holder.remove() },
  ];
}

export function color(from: Color, to: Color): Effect {
  finite('addColor', ...[from, to].flatMap(([red, green, blue, alpha]) => [red, green, blue, alpha]));
  // A clear end has no hue of its own, so white to [0, 0, 0, 0] is a plain fade, as in EFL.
  const hues = [from[3] ? from : to, to[3] ? to : from];
  const isWhite = hues.every((hue) => hue.slice(0, 3).every((channel) => channel >= 255));
  return onEach((target, { filter }) => {
    const otherFilters = filter.replace(OWN_FILTER, '');
    const fade = { target, keyframes: [from, to].map((end) => ({ opacity: end[3] / 255 })) };
    if (isWhite && otherFilters === filter) return [fade];
    return [fade, ...tint(target, filter === 'none' ? '' : otherFilters, hues)];
  });
}
