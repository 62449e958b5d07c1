// This file gives each part its elements, and writes their rules.
import { NONE, PAINT_PROPERTIES, type Description, type Index, type Pair, type Part } from '@elementary-dom/model';
import { isWhite, tintedColor, WHITE, type Tint } from '../dom/color.ts';
import { AXES, perAxis } from '../util/numbers.ts';
import { mapCases, type StateKey } from './base/choices.ts';
import { MIRRORED_CLASS, nodeClass, stateBit, tintProperty } from '../core/css-group.ts';
import { arrange, type Arrangement } from './layout/arrangement.ts';
import { contentRules, Extents } from './layout/extent.ts';
import { geometryCases, needsTranslation, PROPERTIES } from './layout/geometry.ts';
import { blaming, Misfit } from './base/misfit.ts';
import { clipCases, isEverCut } from './paint/clip.ts';
import { contentKey, holderRules } from './paint/content.ts';
import { opacityOf, themeCss, type Palette } from './paint/palette.ts';
import { writePicture } from './paint/picture.ts';
import { pointerRules } from './paint/pointer.ts';
import type { TextWriter } from './paint/text.ts';
import type { GridItem } from './row.ts';
import { ID, ROOT, type Declarations, type Sheet } from './base/sheet.ts';
import { holdsContent, isDragable, isPicture, isText, type Source } from './base/source.ts';

const EVERY_STATE = -1;

/** An entry's control takes the look of the text around it, and leaves the width to its part. */
const BARE_CONTROL: Declarations = {
  all: 'unset',
  'grid-area': '1/1',
  width: '0',
  'min-width': '100%',
  'overflow-y': 'auto',
  'scrollbar-width': 'thin',
  cursor: 'auto',
  '-webkit-user-select': 'text',
  'user-select': 'text',
};

/** In WebKit, this has an element fire "animationstart" each time that it is shown. The view's `renewFlood` says why. */
const showingRule = (selector: string): string =>
  `@supports (-webkit-nbsp-mode:space){@keyframes ${ID}{}${selector}{animation-name:${ID}}}`;

const paintKey: StateKey = ({ visible, noRender, color, color2, color3, colorClass, css }) => [
  [visible, noRender, color, color2, color3, colorClass],
  PAINT_PROPERTIES.map((name) => css[name]),
];

const isShown = (part: Part, state: Description): boolean => state.visible && !(state.noRender ?? part.noRender);

const hasInk = (part: Part, state: Description): boolean =>
  isShown(part, state) && (isPicture(part) || state.color[3] > 0 || Object.keys(state.css).length > 0);

const isSizedByContent = (part: Part, state: Description): boolean =>
  AXES.some((axis) => contentRules(part, state, axis).includes(true));

const statesWhere = (part: Part, test: (part: Part, state: Description) => boolean): number =>
  part.descriptions.reduce((bits, state, index) => (test(part, state) ? bits | stateBit(index) : bits), 0);

export class PartWriter {
  readonly arrangement: Arrangement;
  readonly gridItems: GridItem[] = [];
  readonly #source: Source;
  readonly #sheet: Sheet;
  readonly #palette: Palette;
  readonly #text: TextWriter;
  readonly #extents: Extents;
  readonly #cut: Set<Index>;
  /** This is the part that gives the group its baseline, in a group that follows the page's font. */
  readonly #label: Index | undefined;

  constructor(source: Source, sheet: Sheet, palette: Palette, text: TextWriter) {
    const { parts } = source;
    this.#source = source;
    this.#sheet = sheet;
    this.#palette = palette;
    this.#text = text;
    this.#extents = new Extents(source);
    const drawn = [...parts.keys()].filter((part) => blaming(parts[part]!, () => this.#needsElement(part)));
    this.#cut = new Set(drawn.filter((part) => blaming(parts[part]!, () => isEverCut(source, this.#extents, part))));
    // A clip or a transform would hold the parts inside the box to the box's own place in the stacking order.
    const canHold = (part: Index): boolean =>
      (isText(parts[part]!) || holdsContent(parts[part]!)) &&
      drawn.includes(part) &&
      !this.#cut.has(part) &&
      !AXES.some((axis) => needsTranslation(source, part, axis));
    this.arrangement = arrange(source, this.#extents, drawn, canHold);
    this.#label = source.fontSize ? this.#findLabel() : undefined;
  }

  /** Writes the parts that are placed in one part's box, or with `NONE` in the group's element. */
  writeInside(frame: Index, parent: number): void {
    for (const part of this.#partsInside(frame)) blaming(this.#source.parts[part]!, () => this.#write(part, parent));
  }

  #partsInside(frame: Index): Index[] {
    return [...this.arrangement.seats]
      .flatMap(([part, seat]) => (seat.frame === frame ? part : []))
      .sort((a, b) => a - b);
  }

  /** Widgets lay their own elements over dragables, and over the parts that show the focus. */
  #needsElement(part: Index): boolean {
    const { parts, choices, clippers, group } = this.#source;
    const model = parts[part]!;
    const states = choices.reachable(part);
    const showsFocus = Object.entries(group.data).some(
      ([key, name]) => key.startsWith('focus_part') && name === model.name,
    );
    if (holdsContent(model) || showsFocus || isDragable(model)) return true;
    if (isText(model)) return states.some((state) => isShown(model, state) || isSizedByContent(model, state));
    if (model.type === 'SPACER' || clippers.has(part)) return false;
    return states.some((state) => hasInk(model, state)) || pointerRules(this.#source, this.#extents, part).catches;
  }

  get #inFlow(): Index[] {
    return this.#partsInside(NONE).filter((part) => this.arrangement.seats.get(part)!.way === 'flow');
  }

  #findLabel(): Index | undefined {
    const { parts, choices } = this.#source;
    const inFlow = this.#inFlow;
    const counts = (part: Index, axis: 0 | 1): boolean =>
      !choices.always(() => !this.#extents.of(part, axis, 'roomy').content?.counts);
    return inFlow.find((part) => isText(parts[part]!) && counts(part, 1)) ?? inFlow.find((part) => counts(part, 0));
  }

  /** A grid takes its baseline from its first item, unless another is aligned by baseline. */
  #isAlignedByBaseline(part: Index): boolean {
    return part === this.#label && (part !== this.#inFlow[0] || this.arrangement.tracks[0].order[0] !== undefined);
  }

  /** In the states that have no label, the first strut gives a one-line group the baseline that a label would. */
  writeBaseline(): void {
    const [label, strut] = [this.#label, { node: ROOT, suffix: '::after' }];
    const isOneLine = this.arrangement.tracks[1].order.length === 1;
    if (label === undefined || !isText(this.#source.parts[label]!) || !isOneLine) return;
    if (!this.#sheet.sets(strut, 'height')) return;
    const cases = this.#source.choices.cases((): Declarations => {
      if (this.#extents.of(label, 1, 'roomy').content?.counts) return { content: '""' };
      const centred = { 'align-content': 'center', 'line-height': '0', 'min-height': '100%' };
      return { content: '"\\200b"/""', 'align-self': 'baseline', ...centred };
    });
    this.#sheet.setCases(strut, cases);
  }

  #write(part: Index, parent: number): void {
    const [source, sheet] = [this.#source, this.#sheet];
    const model = source.parts[part]!;
    const { way, shares } = this.arrangement.seats.get(part)!;
    const isFrame = this.#partsInside(part).length > 0;
    const isWrapped = this.#cut.has(part) || way === 'queried';
    const outermost = sheet.nodes.length;
    if (isWrapped) parent = this.#writeWrapper(part, parent);
    const cell = shares && this.#writeCell(part, parent, shares);
    parent = cell ?? parent;
    const hasOwnBox = isText(model) || (isFrame && holdsContent(model));
    const box = hasOwnBox ? sheet.addNode('box', parent, part) : undefined;
    const node = this.#addPaintedNode(part, box ?? parent, way === 'flow' || isFrame);

    sheet.set({ node: box ?? node }, { position: way === 'flow' ? 'relative' : 'absolute' });
    const placing = perAxis((axis) =>
      geometryCases(source, this.arrangement, part, axis, this.#isAlignedByBaseline(part)),
    );
    const usesLines = AXES.some((axis) => placing[axis].some(({ value }) => value[PROPERTIES[axis].lines]));
    if (usesLines || sheet.sets({ node: outermost }, 'grid-area')) {
      const isItself = way === 'flow' && parent === ROOT;
      this.gridItems.push({ node: outermost, part, ...(isItself && { cases: placing }) });
    }
    for (const axis of AXES) {
      const cases = placing[axis];
      const { lines } = PROPERTIES[axis];
      if (cell !== undefined)
        sheet.setCases(
          { node: cell },
          mapCases(cases, (value) => ({ [lines]: value[lines] })),
        );
      sheet.setCases(
        { node: box ?? node },
        cell === undefined ? cases : mapCases(cases, (value) => ({ ...value, [lines]: '1' })),
      );
    }
    // Nested parts take their place in the stacking order among all the others.
    sheet.set({ node }, { 'z-index': `${part + 1}` });
    if (isText(model)) this.#writeText(part, box!, node);
    else if (holdsContent(model)) this.#writeHolder(part, box, node);
    else this.#writeShape(part, node);
    if (isWrapped && !sheet.sets({ node }, 'pointer-events')) sheet.set({ node }, { 'pointer-events': 'auto' });
    if (isFrame) this.writeInside(part, box!);
  }

  #addPaintedNode(part: Index, parent: number, sizesOthers: boolean): number {
    const model = this.#source.parts[part]!;
    if (holdsContent(model)) return this.#sheet.addNode('content', parent, part, 0, EVERY_STATE);
    if (isText(model)) {
      // Even an empty text is one line high.
      const sizing = sizesOthers ? statesWhere(model, isSizedByContent) : 0;
      const always = model.entry.mode === 'none' ? sizing : EVERY_STATE;
      return this.#sheet.addNode('text', parent, part, always, statesWhere(model, isShown) & ~always);
    }
    const { catches } = pointerRules(this.#source, this.#extents, part);
    return this.#sheet.addNode('shape', parent, part, statesWhere(model, catches ? isShown : hasInk));
  }

  #writeCell(part: Index, parent: number, shares: Pair): number {
    const node = this.#sheet.addNode('wrapper', parent, part);
    // Fractions that add up to less than 1 would not make the grid larger than its content.
    const [columns, rows] = shares.map((share) => `minmax(0,${share * 1000}fr) minmax(0,${1000 - share * 1000}fr)`);
    this.#sheet.set({ node }, { display: 'grid', grid: `${rows}/${columns}` });
    return node;
  }

  #writeWrapper(part: Index, parent: number): number {
    const sheet = this.#sheet;
    const { way, frame } = this.arrangement.seats.get(part)!;
    const node = sheet.addNode('wrapper', parent, part);
    const isSubgrid =
      frame === NONE &&
      way !== 'queried' &&
      (way === 'flow' || this.arrangement.tracks.some(({ order }) => order.length > 1));
    const covering: Declarations = isSubgrid
      ? { position: 'relative', display: 'grid', 'grid-area': '1/1/-1/-1', grid: 'subgrid/subgrid' }
      : { position: 'absolute', inset: '0', 'container-type': way === 'queried' && 'size' };
    sheet.set({ node }, { ...covering, 'z-index': `${part + 1}`, 'pointer-events': 'none' });
    if (!this.#cut.has(part)) return node;
    const cases = clipCases(this.#source, this.arrangement, part);
    const isSymmetric = cases.every(({ value }) => value[0] === value[1]);
    for (const side of isSymmetric ? [0] : [0, 1]) {
      const declarations = mapCases(cases, (paths) => ({ 'clip-path': paths[side] }));
      sheet.setCases({ node, state: side ? `.${MIRRORED_CLASS}` : '' }, declarations);
    }
    return node;
  }

  /** Writes what every type of part has: visibility, its clippers' fading, and its `css` block. */
  #writePaint(part: Index, node: number, more: (state: Description, tint: Tint) => Declarations): void {
    const { parts, choices, clippers } = this.#source;
    const model = parts[part]!;
    const cases = choices.cases((): Declarations => {
      const state = choices.stateOf(part, paintKey);
      const tint = this.#palette.tintOf(part);
      // What a SWALLOW holds is an object of its own, which `no_render` does not reach.
      const shows =
        tint.visible && !clippers.has(part) && (holdsContent(model) ? state.visible : isShown(model, state));
      const { filter: ownFilter, ...own } = themeCss(state, model.scale, PAINT_PROPERTIES);
      const { filter, ...rest } = more(state, tint);
      return {
        visibility: !shows && 'hidden',
        opacity: opacityOf(tint.color[3]),
        ...rest,
        ...own,
        filter: [filter, ownFilter].filter(Boolean).join(' '),
      };
    });
    this.#sheet.setCases({ node }, cases);
  }

  /** Gives a part a filter that multiplies it by a colour, unless that is white in every case. */
  #writeTint(
    part: Index,
    node: number,
    colorOf: (state: Description, tint: Tint) => string | undefined,
  ): string | undefined {
    const { choices } = this.#source;
    const sheet = this.#sheet;
    const cases = choices.cases(() => colorOf(choices.stateOf(part, paintKey), this.#palette.tintOf(part)));
    if (cases.every(({ value }) => !value)) return undefined;
    const [, , , always, filled] = sheet.nodes[node]!;
    const filter = sheet.addNode('tint', ROOT, part, always, filled);
    sheet.set({ node: ROOT }, { [tintProperty(part)]: `url(#${nodeClass(ID, filter)})` });
    sheet.set({ node: filter }, { position: 'absolute', width: '0', height: '0', 'forced-color-adjust': 'none' });
    const floods = mapCases(cases, (color) => ({ 'flood-color': color ?? '#fff' }));
    sheet.setCases({ node: filter, suffix: ' feFlood' }, floods);
    sheet.addRule(showingRule(sheet.selector({ node: filter })));
    return `var(${tintProperty(part)})`;
  }

  #writeShape(part: Index, node: number): void {
    const [source, palette] = [this.#source, this.#palette];
    const model = source.parts[part]!;
    const paints = source.choices.reachable(part).some((state) => hasInk(model, state));
    this.#sheet.set({ node }, pointerRules(source, this.#extents, part).declarations);
    // Forced colours and printing drop backgrounds, and with them a widget's whole shape.
    if (paints) this.#sheet.set({ node }, { 'forced-color-adjust': 'none', 'print-color-adjust': 'exact' });
    if (!isPicture(model)) {
      return this.#writePaint(part, node, (state, tint) => ({
        'background-color': paints && model.type === 'RECT' && palette.colorOf(state, tint),
      }));
    }
    writePicture(source, this.#sheet, node, part);
    const isPlain = (state: Description, tint: Tint): boolean =>
      !state.colorClass && !tint.live && isWhite(state.color) && isWhite(tint.color);
    const opaque = (state: Description): Description => ({
      ...state,
      color: state.color.with(3, 255) as Description['color'],
    });
    const filter = this.#writeTint(part, node, (state, tint) =>
      isPlain(state, tint) ? undefined : palette.colorOf(opaque(state), tint),
    );
    this.#writePaint(part, node, (state, tint) => ({
      filter,
      opacity: opacityOf((state.color[3] * tint.color[3]) / 255),
    }));
  }

  #writeText(part: Index, box: number, node: number): void {
    const { choices, parts } = this.#source;
    const [sheet, text] = [this.#sheet, this.#text];
    const model = parts[part]!;
    const select = model.type === 'TEXT' ? 'none' : 'var(--edje-user-select,none)';
    sheet.set({ node: box }, { display: 'flex' });
    sheet.setCases(
      { node: box },
      choices.cases(() => text.boxOf(part)),
    );
    sheet.set(
      { node },
      {
        position: 'relative',
        'min-height': '1lh',
        'text-indent': '0',
        // A printer would darken pale text, although the shapes behind it are printed.
        'print-color-adjust': 'exact',
        '-webkit-user-select': select,
        'user-select': select,
      },
    );
    if (model.entry.mode !== 'none') {
      sheet.set({ node }, { display: 'grid', grid: 'minmax(0,1fr)/minmax(0%,1fr)' });
      sheet.set({ node, suffix: '>:is(input,textarea)' }, BARE_CONTROL);
      sheet.set(
        { node, suffix: '>input' },
        { 'align-self': model.descriptions[0]!.text.align[1] < 0.25 ? 'start' : 'center', height: '1lh' },
      );
    }
    // The lines of a page's source are not those of its text.
    if (
      model.descriptions.every(({ css }) => !css['white-space'] || css['white-space'] === 'nowrap') ||
      model.type === 'TEXTBLOCK'
    ) {
      sheet.set({ node, suffix: '>slot' }, { 'white-space-collapse': 'collapse' });
    }
    sheet.setCases(
      { node },
      choices.cases(() => text.typeOf(part)),
    );
    this.#writePaint(part, node, (state, tint) =>
      model.type === 'TEXT' ? text.inkOf(part, state, tint) : this.#blockInk(part, state, tint),
    );
  }

  /** A TEXTBLOCK's colour is multiplied into those of its style, as a clipper's is. */
  #blockInk(part: Index, state: Description, tint: Tint): Declarations {
    const model = this.#source.parts[part]!;
    if (state.colorClass || !isWhite(state.color) || !isWhite(tint.color)) {
      throw new Misfit(model, 'color', 'script must multiply it into each colour of the markup');
    }
    return { ...this.#text.inkOf(part, state, tint), opacity: opacityOf((state.color[3] * tint.color[3]) / 255) };
  }

  #writeHolder(part: Index, box: number | undefined, node: number): void {
    const { choices, parts } = this.#source;
    const [sheet, palette] = [this.#sheet, this.#palette];
    const model = parts[part]!;
    const isContainer = model.type !== 'SWALLOW';
    if (box !== undefined) sheet.set({ node: box }, { display: 'grid', grid: 'minmax(0,1fr)/minmax(0%,1fr)' });
    if (box !== undefined) sheet.set({ node }, { position: 'relative' });
    sheet.set(model.mouseEvents ? { node, suffix: ':empty' } : { node }, { 'pointer-events': 'none' });
    sheet.setCases(
      { node },
      choices.cases(() => holderRules(model, choices.stateOf(part, contentKey))),
    );
    // A container's colour is multiplied into its children. A swallow's is only offered, as `currentColor`.
    const filter = this.#writeTint(part, node, (state, tint) => {
      const own = isContainer && (state.colorClass || !isWhite(state.color));
      if (own) return palette.colorOf({ ...state, color: state.color.with(3, 255) as Description['color'] }, tint);
      return isWhite(tint.color) ? undefined : tintedColor(WHITE, tint);
    });
    this.#writePaint(part, node, (state, tint) => ({
      filter,
      color: !isContainer && !!state.colorClass && palette.colorOf(state, { color: WHITE }),
      opacity: opacityOf(((isContainer ? state.color[3] : 255) * tint.color[3]) / 255),
    }));
  }
}
