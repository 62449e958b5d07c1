// The compiler turns a group into a style sheet and a template. It needs no DOM, and its result is plain data.
import { lookUp, NONE, type EdjeFile } from '@elementary-dom/model';
import { AXES } from '../util/numbers.ts';
import { DURATION_PROPERTY, FILLING_CLASS, MIRRORED_CLASS, SCALE_PROPERTY, UNIT_PROPERTY } from '../core/css-group.ts';
import {
  dragProperty,
  dragSizeProperty,
  unitCss,
  type CssGroup,
  type Obstacle,
  type PrecompiledFile,
} from '../core/css-group.ts';
import { MIRRORED_PROPERTY } from './layout/extent.ts';
import { EDGE_ROUNDING_PROPERTY } from './layout/length.ts';
import { Misfit } from './base/misfit.ts';
import { checkForObstacles } from './obstacles.ts';
import { Palette } from './paint/palette.ts';
import { TextWriter } from './paint/text.ts';
import { PartWriter } from './parts.ts';
import { ROOT, Sheet, type Declarations } from './base/sheet.ts';
import { isDragable, sourceOf, takesTime, type Source } from './base/source.ts';
import { writeRow, type Grid } from './row.ts';
import { keptRoomOf, mayWrap, writeStruts } from './struts.ts';
import { writeTransitions } from './transitions.ts';

export type Compiled = { group: CssGroup; obstacle?: undefined } | { group?: undefined; obstacle: Obstacle };

/** A track whose least size is a percentage asks for its content's width, and yet gives way where it gets less. */
function templateOf(source: Source, { arrangement: { tracks }, keptRoom = '0%' }: Grid): string {
  const columns = tracks[0].order.map((part) =>
    part === undefined ? `minmax(${keptRoom},1fr)` : mayWrap(source, part) ? 'minmax(0%,max-content)' : 'max-content',
  );
  const rows = tracks[1].order.map((part) => (part === undefined ? 'minmax(0,1fr)' : 'max-content'));
  return `${rows.join(' ')}/${columns.join(' ')}`;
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
  const { arrangement, gridItems: items } = parts;
  const widths = writeStruts(source, sheet, arrangement);
  parts.writeBaseline();
  const grid: Grid = { arrangement, items, widths, keptRoom: keptRoomOf(source, arrangement, widths) };
  prepareForTransitions(source, sheet, writeTransitions(source, sheet));
  writeRow(source, sheet, grid);
  writeRoot(source, sheet, templateOf(source, grid), palette);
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
