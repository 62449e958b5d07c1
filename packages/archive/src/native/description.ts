import {
  NONE,
  type ContainerDescription,
  type Description,
  type ExternalParameter,
  type FillDescription,
  type ImageDescription,
  type ImageReference,
  type Index,
  type MapDescription,
  type PartType,
  type ProxyDescription,
  type Relation,
  type TextDescription,
} from '@elementary-dom/model';
import { ASPECT_PREFERENCES, HOMOGENEITIES, MIDDLES } from '@elementary-dom/model/words';
import type { Struct } from '../eet/struct.ts';
import { PARAMETER_TYPES } from './codes.ts';
import {
  choice,
  color,
  flag,
  int,
  pair,
  part,
  real,
  sides,
  string,
  table,
  wh,
  xy,
  xyz,
  type Field,
  type GroupContext,
  type GroupField,
} from './fields.ts';

const relation = (name: string): GroupField<Relation> =>
  table({ relative: xy(real, `${name}.relative_`), offset: xy(int, `${name}.offset_`), to: xy(part, `${name}.id_`) });

const cornerColor = table<MapDescription['colors'][number], unknown>({ corner: int('idx'), color: color('') });

const MAP = table<MapDescription>({
  on: flag('map.on'),
  smooth: flag('map.smooth'),
  alpha: flag('map.alpha'),
  backfaceCull: flag('map.backcull'),
  perspectiveOn: flag('map.persp_on'),
  perspective: part('map.id_persp'),
  light: part('map.id_light'),
  rotationCenter: part('map.rot.id_center'),
  rotation: xyz('map.rot.'),
  zoomCenter: part('map.zoom.id_center'),
  zoom: (struct) => [struct.real('map.zoom.x', 1), struct.real('map.zoom.y', 1)],
  colors: (struct, context) =>
    struct
      .pointerArray('map.color', (item) => cornerColor(item, context))
      .filter(({ corner }) => corner >= 0 && corner < 4),
});

/** Bit 1 says that the description overrides the part, and bit 0 with what. */
const noRender: Field<boolean | null> = (struct) =>
  struct.int('no_render') & 2 ? (struct.int('no_render') & 1) === 1 : null;

type Specific = 'color3' | 'image' | 'fill' | 'text' | 'proxy' | 'container' | 'parameters' | 'css';

const COMMON = table<Omit<Description, Specific>>({
  name: string('state.name'),
  value: real('state.value'),
  visible: flag('visible'),
  noRender,
  limit: (struct) => [(struct.int('limit') & 1) !== 0, (struct.int('limit') & 2) !== 0],
  align: xy(real, 'align.'),
  fixed: wh(flag, 'fixed.'),
  fixedIsExplicit: flag('user_set.fixed'),
  min: wh(int, 'min.'),
  max: wh(int, 'max.'),
  minFromSource: flag('min.limit'),
  maxFromSource: flag('max.limit'),
  minMultiplier: (struct) => (struct.int('minmul.have') ? [struct.real('minmul.w'), struct.real('minmul.h')] : [1, 1]),
  step: xy(int, 'step.'),
  aspect: pair(real, 'aspect.', 'min', 'max'),
  aspectPreference: choice('aspect.prefer', ASPECT_PREFERENCES),
  rel1: relation('rel1'),
  rel2: relation('rel2'),
  scaleOffsets: flag('offset_is_scaled'),
  clipTo: part('clip_to_id'),
  sizeClass: string('size_class'),
  colorClass: string('color_class'),
  color: color('color.'),
  color2: color('color2.'),
  map: MAP,
  perspective: table({ zPlane: int('persp.zplane'), focal: int('persp.focal') }),
});

function imageReference(prefix: string): GroupField<ImageReference> {
  return (struct, { imageCount, imageSetCount, isExternalImage }) => {
    const id = struct.int(`${prefix}id`, NONE);
    // An image that is outside the theme is stored as -1 - its index.
    if (id < 0) return { id: isExternalImage(-1 - id) ? -1 - id : NONE, set: false };
    const set = struct.int(`${prefix}set`) !== 0;
    return id < (set ? imageSetCount : imageCount) ? { id, set } : { id: NONE, set: false };
  };
}

const tween = imageReference('');

const IMAGE = table<ImageDescription>({
  normal: imageReference('image.'),
  tweens: (struct, context) => struct.pointerArray('image.tweens', (item) => tween(item, context)),
  border: sides('image.border.'),
  borderScale: flag('image.border.scale'),
  borderScaleBy: real('image.border.scale_by'),
  middle: choice('image.border.no_fill', MIDDLES),
});

const fill = (prefix: string): GroupField<FillDescription> =>
  table({
    smooth: flag(`${prefix}.fill.smooth`),
    tile: flag(`${prefix}.fill.type`),
    originRelative: xy(real, `${prefix}.fill.pos_rel_`),
    originOffset: xy(int, `${prefix}.fill.pos_abs_`),
    sizeRelative: xy(real, `${prefix}.fill.rel_`),
    sizeOffset: xy(int, `${prefix}.fill.abs_`),
  });

const textSource =
  (name: string): GroupField<Index> =>
  (struct, context) =>
    context.hasTextSources ? part(name)(struct, context) : NONE;

const TEXT_ROWS = {
  text: string('text.text'),
  domain: string('text.domain'),
  textClass: string('text.text_class'),
  style: string('text.style'),
  font: string('text.font'),
  size: int('text.size'),
  sizeRange: pair(int, 'text.size_range_', 'min', 'max'),
  replacement: string('text.repch'),
  fit: xy(flag, 'text.fit_'),
  fitStep: int('text.fit_step'),
  fitSizes: (): number[] => [],
  min: xy(flag, 'text.min_'),
  max: xy(flag, 'text.max_'),
  align: xy(real, 'text.align.'),
  ellipsis: real('text.ellipsis'),
  source: textSource('text.id_source'),
  sourcePath: string('text.id_source_part'),
  textSource: textSource('text.id_text_source'),
  textSourcePath: string('text.id_text_source_part'),
};

const TEXT = table<TextDescription>({
  ...TEXT_ROWS,
  // Before 3.6, text that sets its part's least width is never cut.
  ellipsis: (struct, context) =>
    context.minorVersion < 6 && struct.int('text.min_x') ? -1 : TEXT_ROWS.ellipsis(struct, context),
});

const TEXTBLOCK = table<TextDescription>({
  ...TEXT_ROWS,
  // Before 3.2 it was stored, but had no effect.
  align: (struct, context) => (context.minorVersion < 2 ? [0, 0] : TEXT_ROWS.align(struct, context)),
});

const PROXY = table<ProxyDescription>({
  source: part('proxy.id'),
  sourceVisible: flag('proxy.source_visible'),
  sourceClip: flag('proxy.source_clip'),
});

const container = (prefix: string): GroupField<ContainerDescription> =>
  table<ContainerDescription>({
    layout: string('box.layout'),
    fallbackLayout: string('box.alt_layout'),
    homogeneous: choice('table.homogeneous', HOMOGENEITIES),
    align: xy(real, `${prefix}.align.`),
    padding: xy(int, `${prefix}.padding.`),
    min: pair(flag, `${prefix}.min.`, 'h', 'v'),
  });

const parameterType = choice('type', PARAMETER_TYPES);
const PARAMETER_VALUES = {
  int: int('i'),
  double: real('d'),
  string: string('s'),
  bool: flag('i'),
  choice: string('s'),
};

const PARAMETER = table<ExternalParameter>({
  name: string('name'),
  type: parameterType,
  value: (struct, context) => PARAMETER_VALUES[parameterType(struct, context)](struct, context),
});

type Sections = GroupField<Partial<Pick<Description, Specific>>>;

const SECTIONS: Partial<Record<PartType, Sections>> = {
  IMAGE: table({ image: IMAGE, fill: fill('image') }),
  PROXY: table({ proxy: PROXY, fill: fill('proxy') }),
  TEXT: table({ text: TEXT, color3: color('text.color3.') }),
  TEXTBLOCK: table({ text: TEXTBLOCK, color3: color('text.color3.') }),
  BOX: table({ container: container('box') }),
  TABLE: table({ container: container('table') }),
  EXTERNAL: (struct, context) => ({ parameters: struct.list('external_params', (item) => PARAMETER(item, context)) }),
};

const FILTER_FIELDS = ['filter.code', 'image.filter.code', 'proxy.filter.code', 'text.filter'];

export function readDescription(struct: Struct, type: PartType, context: GroupContext): Partial<Description> {
  if (FILTER_FIELDS.some((name) => struct.string(name))) context.unsupported.add('Evas filters');
  return Object.assign(COMMON(struct, context), SECTIONS[type]?.(struct, context));
}
