// The compiler turns a group into a style sheet and a template. It needs no DOM, and its result is plain data.
import { lookUp, NONE, type EdjeFile } from '@elementary-dom/model';
import { AXES, type Axis } from '../util/numbers.ts';
import { mapCases } from './base/choices.ts';
import { DURATION_PROPERTY, FILLING_CLASS, MIRRORED_CLASS, SCALE_PROPERTY, UNIT_PROPERTY } from '../core/css-group.ts';
import {
  dragProperty,
  dragSizeProperty,
  unitCss,
  type CssGroup,
  type Obstacle,
  type PrecompiledFile,
} from '../core/css-group.ts';
import type { Arrangement } from './layout/arrangement.ts';
import { strutCases, type Demand } from './layout/demands.ts';
import { MIRRORED_PROPERTY } from './layout/extent.ts';
import { PROPERTIES, wraps } from './layout/geometry.ts';
import { cssOf, EDGE_ROUNDING_PROPERTY, usualSize } from './layout/length.ts';
import { Misfit } from './base/misfit.ts';
import { checkForObstacles } from './obstacles.ts';
import { Palette } from './paint/palette.ts';
import { TextWriter } from './paint/text.ts';
import { PartWriter } from './parts.ts';
import { ROOT, Sheet, type Declarations, type Target } from './base/sheet.ts';
import { isDragable, sourceOf, takesTime, type Source } from './base/source.ts';
import { writeTransitions } from './transitions.ts';

/** Where the page is tight, a group that follows its font gives up what its parts ask for beyond this width. */
const FIRM_WIDTH = 128;

export type Compiled = { group: CssGroup; obstacle?: undefined } | { group?: undefined; obstacle: Obstacle };

/** A track whose least size is a percentage asks for its content's width, and yet gives way where it gets less. */
function gridOf(source: Source, { tracks }: Arrangement, widths: Demand[]): string {
  const { order } = tracks[0];
  const mayWrap = (part: number | undefined): boolean =>
    part !== undefined && source.choices.reachable(part).some(wraps);
  const stretched = order.indexOf(undefined);
  const isLong = ({ lines, length }: Demand): boolean =>
    lines[0] === stretched && lines[1] === stretched + 1 && usualSize(length) * 2 > FIRM_WIDTH;
  // A text that wraps would otherwise take all the room of a long part beside it, such as a slider's bar.
  const keepsRoom = source.fontSize && order.some(mayWrap) && widths.some(isLong);
  const least = keepsRoom ? `min(50%,${FIRM_WIDTH / 2}*var(${UNIT_PROPERTY}))` : '0%';
  const columns = order.map((part) =>
    part === undefined ? `minmax(${least},1fr)` : mayWrap(part) ? 'minmax(0%,max-content)' : 'max-content',
  );
  const rows = tracks[1].order.map((part) => (part === undefined ? 'minmax(0,1fr)' : 'max-content'));
  return `${rows.join(' ')}/${columns.join(' ')}`;
}

function strutRules({ fontSize }: Source, demand: Demand | undefined, axis: Axis): Declarations {
  const { lines, size } = PROPERTIES[axis];
  if (!demand) return { [lines]: '1/-1' };
  const length = cssOf(demand.length);
  const givesWay = axis === 0 && fontSize && usualSize(demand.length) * 2 > FIRM_WIDTH;
  return {
    [lines]: demand.lines.map((line) => line + 1).join('/'),
    ...(givesWay
      ? {
          display: 'grid',
          overflow: 'clip',
          'grid-template-columns': `minmax(min(${length},${FIRM_WIDTH}px),${length})`,
        }
      : { [size]: length }),
  };
}

/**
 * The first two struts are pseudo-elements, and the second of them exists only in the cases that need it. This returns
 * every width that the group asks for.
 */
function writeStruts(source: Source, sheet: Sheet, { extents, tracks }: Arrangement): Demand[] {
  const demands = AXES.map((axis) => strutCases(source, extents, tracks[axis], axis));
  const counts = demands.map((cases) => Math.max(...cases.map(({ value }) => value.length)));
  for (let at = 0; at < Math.max(...counts); at++) {
    const suffix = ['::after', '::before'][at];
    const strut: Target = suffix ? { node: ROOT, suffix } : { node: sheet.addNode('strut', ROOT, NONE, -1) };
    const isOptional = suffix && Math.min(...counts) <= at;
    sheet.set(strut, {
      content: suffix && '""',
      order: '1',
      'max-width': '100%',
      'max-height': '100%',
      'pointer-events': 'none',
    });
    for (const axis of AXES) {
      const rulesOf = (list: Demand[]): Declarations => ({
        ...strutRules(source, list[at], axis),
        ...(isOptional && counts[axis]! > at && { content: list[at] ? '""' : 'none' }),
      });
      sheet.setCases(strut, mapCases(demands[axis]!, rulesOf));
    }
  }
  return demands[0]!.flatMap(({ value }) => value);
}

/** Each group sets all the properties that it reads, or it would inherit those of a group around it. */
function writeRoot(source: Source, sheet: Sheet, grid: string, palette: Palette): void {
  const { parts, fontSize, file } = source;
  const drags = [...parts.keys()]
    .filter((part) => isDragable(parts[part]!))
    .flatMap((part) => AXES.flatMap((axis) => [dragProperty(part, axis), dragSizeProperty(part, axis)]));
  const optional: Declarations = {
    [MIRRORED_PROPERTY]: '0',
    [EDGE_ROUNDING_PROPERTY]: 'down',
    [DURATION_PROPERTY]: '1',
    ...Object.fromEntries(drags.map((name) => [name, '0'])),
  };
  const used = (declarations: Declarations): Declarations =>
    Object.fromEntries(Object.entries(declarations).filter(([name]) => sheet.mentions(`var(${name})`)));
  sheet.set(
    { node: ROOT },
    {
      display: 'grid',
      grid,
      position: 'relative',
      flex: 'auto',
      'min-width': '0',
      height: '100%',
      direction: 'ltr',
      // Containment keeps the parts out of the page's scrolling, but would hide the baseline.
      ...(fontSize ? { isolation: 'isolate' } : { contain: 'layout' }),
      [SCALE_PROPERTY]: `${1 / file.baseScale}`,
      [UNIT_PROPERTY]: unitCss(fontSize),
      ...used(optional),
      ...palette.definitions,
    },
  );
  sheet.set(
    { node: ROOT, state: `.${MIRRORED_CLASS}` },
    { direction: 'rtl', ...used({ [MIRRORED_PROPERTY]: '1', [EDGE_ROUNDING_PROPERTY]: 'up' }) },
  );
  sheet.set({ node: ROOT, state: `.${FILLING_CLASS}` }, { contain: 'size layout', 'min-height': 'inherit' });
}

/** An element that a widget's signal fades in is made beforehand, or the browser would have to style it twice. */
function prepareForTransitions({ group }: Source, sheet: Sheet, changing: Set<number>): void {
  const signalled = group.programs.filter((program) => takesTime(program) && !program.signal.startsWith('mouse,'));
  for (const node of changing) {
    const entry = sheet.nodes[node];
    if (entry?.[0] === 'shape' && entry[3] && signalled.some(({ targets }) => targets.includes(entry[2])))
      entry[3] = -1;
  }
}

function compile(source: Source): CssGroup {
  checkForObstacles(source);
  const sheet = new Sheet(source.choices);
  const palette = new Palette(source);
  const text = new TextWriter(source, palette);
  const parts = new PartWriter(source, sheet, palette, text);
  parts.writeInside(NONE, ROOT);
  const widths = writeStruts(source, sheet, parts.arrangement);
  prepareForTransitions(source, sheet, writeTransitions(source, sheet));
  writeRoot(source, sheet, gridOf(source, parts.arrangement, widths), palette);
  const sizeClasses = source.parts.flatMap(({ descriptions }) =>
    descriptions.flatMap(({ sizeClass }) => sizeClass || []),
  );
  const foldedClasses = [...new Set([...palette.foldedClasses, ...sizeClasses])];
  return {
    ...sheet.finish(),
    nodes: sheet.nodes,
    colors: palette.colors,
    ...(foldedClasses.length > 0 && { foldedClasses }),
    ...(text.fonts.size > 0 && { fonts: [...text.fonts] }),
  };
}

/** Compiles the group of this name or alias, or says what keeps it on the solver. */
export function compileGroup(file: EdjeFile, name: string): Compiled {
  try {
    return {
      group: compile(
        sourceOf(file, Object.hasOwn(file.groups, name) ? name : (lookUp(file.groupAliases, name) ?? name)),
      ),
    };
  } catch (error) {
    if (error instanceof Misfit) return { obstacle: error.obstacle };
    throw error;
  }
}

/** Gives a file that carries the sheets of all its groups, so that a page needs no compiler for it. */
export function precompile(file: EdjeFile): PrecompiledFile {
  const compiled = Object.keys(file.groups).map((name) => [name, compileGroup(file, name).group ?? null]);
  return { ...file, cssGroups: Object.fromEntries(compiled) };
}

/** Says in one line which way a group is laid out, and why. */
export function describePath({ obstacle }: Compiled): string {
  if (!obstacle) return 'laid out by CSS';
  const { part, property, reason } = obstacle;
  return `laid out by script, because of ${property}${part === undefined ? '' : ` in part "${part}"`}: ${reason}`;
}
