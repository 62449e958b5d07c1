// Keeps room for a group that only script can draw, so that little moves when it comes.
import { cssString, hasBaseline, instanceOf, type EdjeObject } from '@elementary-dom/edje/toolkit';
import { EARLY } from '../view/server-marks.ts';
import type { SourceElement } from '../view/source.ts';

/** The attributes that decide which group an element shows, and how large. */
const NAMING = ['file', 'group', 'theme-class', 'theme-style', 'style', 'scale'];

/** The least size of a group, in whole pixels. */
export function roomOf(edje: EdjeObject): number[] {
  const { width, height } = edje.minSize();
  const { min } = instanceOf(edje).group;
  return [Math.max(width, min[0]), Math.max(height, min[1])].map(Math.round);
}

export const roomStyle = ([width, height]: number[]): string => `min-width:${width}px;min-height:${height}px`;

/** The page's rules for an element with no shadow root. They find it by its attributes, to which none may be added. */
export function roomRules(element: SourceElement, edje: EdjeObject): string {
  const attributes = NAMING.map((name) => {
    const value = element.getAttribute(name);
    return value === null ? `:not([${name}])` : `[${name}=${cssString(value)}]`;
  });
  const selector = `:where(${element.localName}${attributes.join('')}:not([hidden]):is(:not(:defined),:state(${EARLY})))`;
  const alignment = hasBaseline(edje) ? '' : 'vertical-align:middle;';
  return `${selector}{display:inline-block;align-content:center;${alignment}${roomStyle(roomOf(edje))}}${selector}::part(${EARLY}){display:contents}`;
}
