// These checks need no layout: they look for what the CSS path leaves to the solver whatever is around it.
import { hasTextProperties, type Description, type Part } from '@elementary-dom/model';
import { webSetting } from '../core/web-settings.ts';
import { hasOneAnchor } from '../layout/min-size.ts';
import { AXES } from '../util/numbers.ts';
import { contentRules } from './layout/extent.ts';
import { Misfit } from './base/misfit.ts';
import { isDragable, type Source } from './base/source.ts';

const MOST_PARTS = 256;
const BOX_LAYOUTS = ['', 'horizontal', 'vertical'];

type Check<Subject> = [property: string, reason: string, applies: (subject: Subject) => unknown];

const GROUP_CHECKS: Check<Source>[] = [
  ['data.item', '"web.layout" asks for that', ({ file, group }) => webSetting(file, group, 'layout') === 'script'],
  ['script', 'a script can make states of its own', ({ group }) => group.script],
  ['limits', 'script must watch the size', ({ group }) => group.limits.horizontal[0] ?? group.limits.vertical[0]],
  ['signal', 'a program waits for "resize"', ({ group }) => group.programs.some(({ signal }) => signal === 'resize')],
  ['parts', `it has over ${MOST_PARTS}`, ({ parts }) => parts.length > MOST_PARTS],
];

const PART_CHECKS: Check<{ part: Part; isClipper: boolean }>[] = [
  ['type', 'script draws this type', ({ part }) => ['PROXY', 'EXTERNAL', 'SNAPSHOT', 'GROUP'].includes(part.type)],
  ['clip_to', 'only a RECT can clip', ({ part, isClipper }) => isClipper && part.type !== 'RECT'],
  ['dragable.threshold', 'script must hold the part', ({ part }) => isDragable(part) && part.dragable.threshold >= 0],
  ['items', "script lays out a theme's own items", ({ part }) => part.items.length > 0],
  ['precise_is_inside', 'script must read the pixels', ({ part }) => part.preciseIsInside && part.type === 'IMAGE'],
  ['entry_mode', 'script draws selections and anchors', ({ part }) => part.entry.mode === 'plain'],
];

const isSizedByContent = (part: Part, state: Description): boolean =>
  AXES.some((axis) => contentRules(part, state, axis).includes(true));

const hasAspect = ({ aspect, aspectPreference }: Description): boolean =>
  aspectPreference === 'source' || aspect.every((ratio) => ratio > 0);

const isBetweenKeywords = (align: number): boolean => align > 0 && align !== 0.5 && align !== 1;

/** Evas averages all the pixels of a picture that it shrinks to under half. A browser does so only by halving. */
function shrinksUnevenly({ file }: Source, state: Description): boolean {
  const { image, fill, min, max } = state;
  const picture = image.normal.set ? undefined : file.images[image.normal.id];
  if (!picture || !fill.smooth || fill.tile || image.border.some(Boolean)) return false;
  return AXES.some((axis) => {
    const length = max[axis] > 0 ? max[axis] : hasOneAnchor(state, axis) ? min[axis] : 0;
    const ratio = picture.size[axis] / length;
    return length > 0 && ratio > 2 && !Number.isInteger(Math.log2(ratio));
  });
}

const STATE_CHECKS: Check<{ source: Source; part: Part; state: Description }>[] = [
  ['map.on', 'script works out maps', ({ state }) => state.map.on],
  ['limit', 'script must watch the size', ({ state }) => state.limit.includes(true)],
  ['minmul', 'it changes the minimum size alone', ({ state }) => state.minMultiplier.some((factor) => factor !== 1)],
  [
    'text.fit',
    'script must try sizes of the font',
    ({ part, state }) => part.type.startsWith('TEXT') && state.text.fit.includes(true),
  ],
  [
    'text.ellipsis',
    'CSS cuts text at its end alone',
    ({ part, state }) => part.type === 'TEXT' && state.text.ellipsis > 0,
  ],
  ['text.source', 'it names a part in another group', ({ state }) => state.text.sourcePath],
  [
    'text.style',
    'script sets the lines of a TEXTBLOCK that has no css font',
    ({ part, state }) => part.type === 'TEXTBLOCK' && !hasTextProperties(state.css),
  ],
  [
    'aspect',
    'it is a range, or is taken from the image',
    ({ state }) => hasAspect(state) && (state.aspect[0] !== state.aspect[1] || state.aspectPreference === 'source'),
  ],
  ['aspect', 'its content sizes it too', ({ part, state }) => hasAspect(state) && isSizedByContent(part, state)],
  [
    'aspect',
    'it has a max on one axis alone',
    ({ state }) => hasAspect(state) && state.aspectPreference !== 'none' && state.max[0] < 0 !== state.max[1] < 0,
  ],
  ['dragable', 'its content sizes it too', ({ part, state }) => isDragable(part) && isSizedByContent(part, state)],
  [
    'min',
    'the size of an image set depends on earlier layouts',
    ({ state }) => state.image.normal.set && (state.minFromSource || state.maxFromSource),
  ],
  [
    'max',
    'a browser shrinks the picture with another filter',
    ({ source, part, state }) => part.type === 'IMAGE' && !source.fontSize && shrinksUnevenly(source, state),
  ],
  [
    'box.layout',
    'CSS arranges only "horizontal" and "vertical" as Edje does',
    ({ part, state }) => part.type === 'BOX' && !BOX_LAYOUTS.includes(state.container.layout),
  ],
  [
    'box.align',
    'CSS puts a row only at the start, the middle or the end',
    ({ part, state: { container } }) =>
      part.type === 'BOX' && isBetweenKeywords(container.align[container.layout === 'vertical' ? 1 : 0]),
  ],
  [
    'table.align',
    'CSS puts the cells only at the start, the middle or the end',
    ({ part, state }) => part.type === 'TABLE' && state.container.align.some(isBetweenKeywords),
  ],
  [
    'table.homogeneous',
    'CSS arranges only NONE as Edje does',
    ({ part, state }) => part.type === 'TABLE' && state.container.homogeneous !== 'none',
  ],
];

function apply<Subject>(checks: Check<Subject>[], subject: Subject, part?: Part): void {
  const failed = checks.find(([, , applies]) => applies(subject));
  if (failed) throw new Misfit(part, failed[0], failed[1]);
}

export function checkForObstacles(source: Source): void {
  apply(GROUP_CHECKS, source);
  source.parts.forEach((part, index) => {
    apply(PART_CHECKS, { part, isClipper: source.clippers.has(index) }, part);
    for (const state of source.choices.reachable(index)) apply(STATE_CHECKS, { source, part, state }, part);
  });
}
