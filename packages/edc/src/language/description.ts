import { CSS_KEYWORDS, CSS_PROPERTIES, type PaintProperty, type Pair, type PartType } from '@elementary-dom/model';
import { paintValueProblem } from '@elementary-dom/model/validate';
import { Mistake } from '../diagnostics/report.ts';
import type { StateScope } from '../draft/state.ts';
import { ANCHOR_ROWS } from './anchors.ts';
import {
  all,
  choice,
  color,
  constant,
  convert,
  flag,
  keyword,
  many,
  onByDefault,
  optional,
  pair,
  partName,
  real,
  text,
  whole,
  word,
  type Argument,
} from './arguments.ts';
import { CONTENT_ROWS } from './contents.ts';
import { LINK_ROWS } from './link.ts';
import { MAP_ROWS } from './map.ts';
import { leftOut, run, same, set, type Block, type Row, type Rows } from './table.ts';

const stateValue = real(0, 1);
const limit = choice({ NONE: [false, false], WIDTH: [true, false], HEIGHT: [false, true], BOTH: [true, true] });
const step = convert(real(0), Math.trunc);

function bound(field: 'min' | 'max', lowest: number, sourceTypes: PartType[], doc: string): Row<StateScope> {
  const size = pair(whole(lowest));
  const source = keyword('SOURCE');
  const sizeOrSource: Argument<Pair | 'SOURCE'> = {
    usage: `${size.usage} | SOURCE`,
    read: (input) => (/^[a-z]+$/i.test(input.peek()?.text ?? '') && input.left === 1 ? source : size).read(input),
  };
  return run(sizeOrSource, doc, ({ model, part }, value, { words }) => {
    if (value !== 'SOURCE') return void (model[field] = value);
    part.restrict(sourceTypes, words[0]!);
    model[`${field}FromSource`] = true;
  });
}

const targets = (name: string, corners: string[], subject: string): Rows<StateScope> => {
  const fields = (...axes: number[]): string => corners.flatMap((one) => axes.map((at) => `${one}.to.${at}`)).join(' ');
  return {
    [`${name}.to`]: set(fields(0, 1), partName, `The part that ${subject} placed against. Default: the group.`),
    [`${name}.to_x`]: set(fields(0), partName, 'The same, across only.'),
    [`${name}.to_y`]: set(fields(1), partName, 'The same, down only.'),
  };
};

const corner = (name: string, which: string, relative: number, offset: number): Rows<StateScope> => ({
  [`${name}.relative`]: set(
    `${name}.relative`,
    pair(real()),
    `Its ${which} corner, as a fraction. Default ${relative} ${relative}.`,
  ),
  [`${name}.offset`]: set(`${name}.offset`, pair(whole()), `Pixels added to that. Default ${offset} ${offset}.`),
  ...targets(name, [name], 'this corner is'),
});

function cssValueProblem(property: PaintProperty, value: string): string | undefined {
  const keywords = CSS_KEYWORDS[property];
  if (!keywords || !value) return paintValueProblem(value);
  return keywords.includes(value) ? undefined : `it may only be ${keywords.map((word) => `"${word}"`).join(' or ')}`;
}

const paint = (property: PaintProperty): Row<StateScope> =>
  run(many(text('value')), `CSS \`${property}\`. An empty value drops an inherited one.`, ({ model }, words, input) => {
    const value = words.join(' ');
    const problem = cssValueProblem(property, value);
    if (problem) throw new Mistake(input.words[0]!.at, `This value of ${property} is refused: ${problem}`);
    model.css = Object.fromEntries(Object.entries({ ...model.css, [property]: value }).filter(([, kept]) => kept));
  });

export const DESCRIPTION: Block<StateScope> = {
  title: 'description',
  named: (state, name) => state.rename(name),
  numbered: (state, input) => state.revalue(stateValue.read(input), input.name),
  restrict: ({ part }, types, name) => part.restrict(types, name),
  close: (state) => state.close(),
  rows: {
    state: run(all(word('name'), optional(stateValue, 0)), 'Its name and value.', (state, [name, value]) =>
      state.identify(name, value),
    ),
    inherit: run(
      all(optional(word('state'), undefined), optional(stateValue, 0)),
      'Copies an earlier state of the part; with no name, the default.',
      (state, [name, value], input) => state.inherit(name ?? { ...input.name, text: 'default' }, value),
    ),
    visible: set('visible', flag, 'Whether it shows and takes the pointer. Default 1.'),
    vis: set('visible', constant(true), '`visible: 1`'),
    hid: set('visible', constant(false), '`visible: 0`'),
    no_render: set('noRender', onByDefault, "Overrides the part's `no_render`."),
    clip_to: set('clipTo', partName, "Overrides the part's `clip_to`."),
    clip: same('clip_to'),
    ...corner('rel1', 'top left', 0, 0),
    ...corner('rel2', 'bottom right', 1, -1),
    ...targets('rel', ['rel1', 'rel2'], 'both corners are'),
    offset_scale: set('scaleOffsets', onByDefault, "Whether offsets grow with the object's scale."),
    offscale: same('offset_scale'),
    ...ANCHOR_ROWS,
    align: set('align', pair(real(0, 1)), 'Where it sits when its size differs from its corners. Default 0.5 0.5.'),
    fixed: run(pair(flag), "The axes on which it does not count towards the group's least size.", ({ model }, fixed) =>
      Object.assign(model, { fixed, fixedIsExplicit: true }),
    ),
    min: bound('min', 0, ['IMAGE', 'GROUP'], 'Its least size, or that of its image or group.'),
    max: bound('max', -1, ['IMAGE'], 'Its greatest size (-1 for no bound), or that of its image.'),
    minmul: set('minMultiplier', pair(real(0)), 'Multiplies its least size.'),
    size_class: set('sizeClass', text(), 'A class that gives its least and greatest size.'),
    step: set('step', pair(step), 'Its size is a multiple of these; 0 for any.'),
    aspect: set('aspect', pair(real(0)), 'The least and greatest ratio of width to height.'),
    aspect_preference: set(
      'aspectPreference',
      keyword('none', 'vertical', 'horizontal', 'both', 'source'),
      'The axis that leads in keeping that ratio. SOURCE takes the ratio from the image.',
    ),
    limit: set('limit', limit, 'The axes on which it sends `limit,…` signals as its size passes 0.'),
    color: set('color', color, 'Its colour, or the tint of its image. Default white.'),
    color2: set('color2', color, "The colour of a text's outline."),
    color_class: set('colorClass', text(), 'A class whose colours multiply these.'),
    ...CONTENT_ROWS,
    ...MAP_ROWS,
    ...LINK_ROWS,
    ...Object.fromEntries(CSS_PROPERTIES.map((property) => [`css.${property}`, paint(property)])),
    ...leftOut('Evas filters', 'filter', 'text.filter'),
    ...leftOut('physics', 'physics'),
    ...leftOut('GRADIENT parts', 'gradient'),
    ...leftOut('vector animation', 'vector'),
    ...leftOut('3D parts', 'mesh', 'texture', 'properties', 'position', 'orientation', 'camera', 'light', 'scale'),
  },
};
