import { NONE, type ExternalParameter } from '@elementary-dom/model';
import type { StateScope } from '../draft/state.ts';
import {
  all,
  choice,
  color,
  convert,
  flag,
  keyword,
  keywords,
  many,
  optional,
  pair,
  partName,
  real,
  reference,
  sides,
  text,
  whole,
  type Argument,
  type Input,
} from './arguments.ts';
import { accepted, onlyFor, run, same, set, type Row, type Rows } from './table.ts';

const image = convert(reference('image'), (id) => ({ id, set: false }));
const fontSize = whole(0, 255);
const middle = choice({ ...keywords('default', 'none', 'solid'), 1: 'default', 0: 'none' });

const IMAGE_ROWS: Rows<StateScope> = {
  'image.tween': run(image, 'An image shown on the way to this state. May be repeated.', ({ model }, tween, input) => {
    if (tween.id !== NONE) model.image = { ...model.image, tweens: [...model.image.tweens, tween] };
    input.report.spend(input.name.at, model.image.tweens.length >> 2);
  }),
  'image.border': set('image.border', sides(whole(0)), 'Edges that do not stretch: left, right, top, bottom.'),
  'image.middle': set('image.middle', middle, 'How the area inside the border is drawn.'),
  'image.border_scale': set('image.borderScale', flag, "Whether the border grows with the object's scale."),
  'image.border_scale_by': set('image.borderScaleBy', real(0), 'A further factor for the border.'),
  'image.scale_hint': accepted(keyword('none', 'dynamic', 'static', '0'), "A hint for native's image cache."),
};

const FILL_ROWS: Rows<StateScope> = {
  'fill.type': set('fill.tile', choice({ SCALE: false, TILE: true }), 'Whether the image is stretched or repeated.'),
  'fill.smooth': set('fill.smooth', flag, 'Whether scaled pixels are blended. Default 1.'),
  'fill.origin.relative': set('fill.originRelative', pair(real()), 'Where the first copy starts, as a fraction.'),
  'fill.origin.offset': set('fill.originOffset', pair(whole()), 'Pixels added to that.'),
  'fill.size.relative': set('fill.sizeRelative', pair(real(0)), 'The size of a copy, as a fraction. Default 1 1.'),
  'fill.size.offset': set('fill.sizeOffset', pair(whole()), 'Pixels added to that.'),
};

const TEXT_ROWS: Rows<StateScope> = {
  color3: set('color3', color, "The colour of a text's shadow or glow."),
  'text.text': set(
    'text.text',
    convert(optional(many(text('text')), []), (pieces) => pieces.join('')),
    'What it shows until the page sets a text.',
  ),
  'text.domain': set('text.domain', text(), 'The catalogue that translates it.'),
  'text.font': set('text.font', text('font'), 'A font of the theme, or a family such as "Sans:style=Bold".'),
  'text.size': set('text.size', fontSize, 'The size of the font, in points at 75 dpi.'),
  'text.text_class': set('text.textClass', text(), 'A class that overrides the font and size.'),
  'text.style': set('text.style', text(), "A TEXTBLOCK's style."),
  'text.repch': set('text.replacement', text('text'), 'What stands for each character of a password.'),
  'text.align': set(
    'text.align',
    all(real(-1, 1), real(0, 1)),
    "Its place in the part. -1 follows the text's direction.",
  ),
  'text.min': set('text.min', pair(flag), 'The axes on which the part is at least as large as its text.'),
  'text.max': set('text.max', pair(flag), 'The axes on which the part is at most as large as its text.'),
  'text.ellipsis': set('text.ellipsis', real(-1, 1), 'What is kept of a long text: 0 its start, 1 its end, -1 all.'),
  'text.elipsis': same('text.ellipsis'),
  'text.fit': set('text.fit', pair(flag), 'The axes on which the font is sized to fill the part.'),
  'text.size_range': set('text.sizeRange', pair(fontSize), 'The least and greatest size of the font.'),
  'text.source': set('text.source', partName, 'The part whose font and size it takes.'),
  'text.text_source': set('text.textSource', partName, 'The part whose text it takes.'),
};

const PROXY_ROWS: Rows<StateScope> = {
  source: set('proxy.source', partName, 'The part that it shows again.'),
  'proxy.source_visible': set('proxy.sourceVisible', flag, 'Whether that part still shows too. Default 1.'),
  'proxy.source_clip': set('proxy.sourceClip', flag, "Whether that part's clipper applies. Default 1."),
};

const containerRows = (name: string): Rows<StateScope> => ({
  [`${name}.align`]: set('container.align', pair(real(-1, 1)), 'Where the children sit in spare room.'),
  [`${name}.padding`]: set('container.padding', pair(whole(0)), 'The space between children.'),
  [`${name}.min`]: set('container.min', pair(flag), 'The axes on which the part is at least as large as its children.'),
});

const PARAMETER_VALUES = { int: whole(), double: real(), string: text('text'), bool: flag, choice: text('choice') };

function setParameter({ model }: StateScope, parameter: ExternalParameter, input: Input): void {
  const at = model.parameters.findIndex(({ name }) => name === parameter.name);
  model.parameters = at < 0 ? [...model.parameters, parameter] : model.parameters.with(at, parameter);
  input.report.spend(input.name.at, model.parameters.length >> 2);
}

const parameter = (type: ExternalParameter['type']): Row<StateScope> =>
  run(
    all<[string, ExternalParameter['value']]>(text(), PARAMETER_VALUES[type]),
    `A parameter of type ${type}.`,
    (state, [name, value], input) => setParameter(state, { name, type, value }, input),
  );

function typeWritten(raw: string): ExternalParameter['type'] {
  if (raw.includes('"')) return 'string';
  if (/^-?\d*\.?\d*$/.test(raw)) return raw.includes('.') ? 'double' : 'int';
  return raw === 'true' || raw === 'false' ? 'bool' : 'choice';
}

const anyParameter: Argument<Omit<ExternalParameter, 'name'>> = {
  usage: 'value',
  read(input) {
    const type = typeWritten(input.peek()?.raw ?? '');
    return { type, value: PARAMETER_VALUES[type].read(input) };
  },
};

/** The properties of a description that depend on the type of its part. */
export const CONTENT_ROWS: Rows<StateScope> = {
  ...onlyFor(['IMAGE', 'VECTOR'], { 'image.normal': set('image.normal', image, 'Its image or image set.') }),
  ...onlyFor(['IMAGE'], IMAGE_ROWS),
  ...onlyFor(['IMAGE', 'PROXY'], FILL_ROWS),
  ...onlyFor(['TEXT', 'TEXTBLOCK'], TEXT_ROWS),
  ...onlyFor(['TEXTBLOCK'], {
    'text.fit_step': set('text.fitStep', whole(1), 'The step between the sizes that `fit` tries.'),
    'text.fit_size_array': set('text.fitSizes', many(whole(0)), 'The only sizes that `fit` tries.'),
  }),
  ...onlyFor(['PROXY'], PROXY_ROWS),
  ...onlyFor<StateScope>(['BOX'], {
    'box.layout': run(
      all(text('layout'), optional(text('fallback'), undefined)),
      'horizontal, vertical, stack, or one of the first two with _homogeneous, _max or _flow.',
      ({ model }, [layout, fallbackLayout = model.container.fallbackLayout]) => {
        model.container = { ...model.container, layout, fallbackLayout };
      },
    ),
    ...containerRows('box'),
  }),
  ...onlyFor(['TABLE'], {
    'table.homogeneous': set(
      'container.homogeneous',
      keyword('none', 'table', 'item'),
      'What makes all cells one size.',
    ),
    ...containerRows('table'),
  }),
  ...onlyFor<StateScope>(['EXTERNAL'], {
    ...Object.fromEntries(
      (['int', 'double', 'string', 'bool', 'choice'] as const).map((type) => [`params.${type}`, parameter(type)]),
    ),
    'params.*': run(
      anyParameter,
      'A parameter by its own name. How the value is written gives its type.',
      (state, value, input) => setParameter(state, { name: input.name.text.replace(/^params\./, ''), ...value }, input),
    ),
  }),
};
