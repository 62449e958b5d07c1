import {
  NONE,
  type ContainerDescription,
  type Description,
  type ExternalParameter,
  type FillDescription,
  type ImageDescription,
  type ImageReference,
  type MapDescription,
  type PartType,
  type ProxyDescription,
  type Relation,
  type TextDescription,
} from '@elementary-dom/model';
import { ASPECT_PREFERENCES, HOMOGENEITIES, MIDDLES } from '@elementary-dom/model/words';
import { INTEGERS, type Store, type StructClass } from '../eet/struct-writer.ts';
import { PARAMETER_TYPES } from '../native/codes.ts';
import {
  all,
  char,
  choice,
  color,
  each,
  int,
  list,
  pair,
  pointerArray,
  real,
  requiredString,
  sides,
  skipped,
  string,
  struct,
  table,
  uchar,
  uint,
  wh,
  xy,
} from './fields.ts';

const relation = (name: string): Store<Relation> =>
  table({ relative: xy(real, `${name}.relative_`), offset: xy(int, `${name}.offset_`), to: xy(int, `${name}.id_`) });

const CORNER_COLOR = table<MapDescription['colors'][number]>({ corner: uint('idx'), color: color('') });

const MAP = table<MapDescription>({
  on: uchar('map.on'),
  smooth: uchar('map.smooth'),
  alpha: uchar('map.alpha'),
  backfaceCull: uchar('map.backcull'),
  perspectiveOn: uchar('map.persp_on'),
  perspective: int('map.id_persp'),
  light: int('map.id_light'),
  rotationCenter: int('map.rot.id_center'),
  rotation: each(real, 'map.rot.', [...'xyz']),
  zoomCenter: int('map.zoom.id_center'),
  zoom: xy(real, 'map.zoom.'),
  colors: pointerArray('map.color', struct('Edje_Map_Color', CORNER_COLOR)),
});

/** The format has these only for the types of part that have no section of their own. */
type PlainOnly = 'limit' | 'minMultiplier';
type FromSource = 'minFromSource' | 'maxFromSource';
type Specific = 'color3' | 'image' | 'fill' | 'text' | 'proxy' | 'container' | 'parameters';

const COMMON = table<Omit<Description, Specific | PlainOnly | FromSource>>({
  name: requiredString('state.name'),
  value: real('state.value'),
  visible: char('visible'),
  noRender: choice(uchar('no_render'), [null, undefined, false, true]),
  align: xy(real, 'align.'),
  fixed: wh(uchar, 'fixed.'),
  fixedIsExplicit: uchar('user_set.fixed'),
  min: wh(int, 'min.'),
  max: wh(int, 'max.'),
  step: xy(int, 'step.'),
  aspect: pair(real, 'aspect.', 'min', 'max'),
  aspectPreference: choice(char('aspect.prefer'), ASPECT_PREFERENCES),
  rel1: relation('rel1'),
  rel2: relation('rel2'),
  scaleOffsets: uchar('offset_is_scaled'),
  clipTo: int('clip_to_id'),
  sizeClass: string('size_class'),
  colorClass: string('color_class'),
  color: color('color.'),
  color2: color('color2.'),
  map: MAP,
  perspective: table({ zPlane: int('persp.zplane'), focal: int('persp.focal') }),
  css: skipped,
});

const imageReference = (prefix: string): Store<ImageReference> =>
  table({ id: int(`${prefix}id`), set: uchar(`${prefix}set`) });

const IMAGE = table<ImageDescription>({
  normal: imageReference('image.'),
  tweens: pointerArray('image.tweens', struct('Edje_Part_Image_Id', imageReference(''))),
  border: sides('image.border.'),
  borderScale: uchar('image.border.scale'),
  borderScaleBy: real('image.border.scale_by'),
  middle: choice(uchar('image.border.no_fill'), MIDDLES),
});

const fill = (prefix: string): Store<FillDescription> =>
  table({
    smooth: char(`${prefix}.fill.smooth`),
    tile: char(`${prefix}.fill.type`),
    originRelative: xy(real, `${prefix}.fill.pos_rel_`),
    originOffset: xy(int, `${prefix}.fill.pos_abs_`),
    sizeRelative: xy(real, `${prefix}.fill.rel_`),
    sizeOffset: xy(int, `${prefix}.fill.abs_`),
  });

const text = (fitStep: Store<number>): Store<TextDescription> =>
  table({
    text: string('text.text'),
    domain: string('text.domain'),
    textClass: string('text.text_class'),
    style: string('text.style'),
    font: string('text.font'),
    size: int('text.size'),
    sizeRange: pair(int, 'text.size_range_', 'min', 'max'),
    replacement: string('text.repch'),
    fit: xy(uchar, 'text.fit_'),
    fitStep,
    fitSizes: skipped,
    min: xy(uchar, 'text.min_'),
    max: xy(uchar, 'text.max_'),
    align: xy(real, 'text.align.'),
    ellipsis: real('text.ellipsis'),
    source: int('text.id_source'),
    sourcePath: string('text.id_source_part'),
    textSource: int('text.id_text_source'),
    textSourcePath: string('text.id_text_source_part'),
  });

const PROXY = table<ProxyDescription>({
  source: int('proxy.id'),
  sourceVisible: char('proxy.source_visible'),
  sourceClip: char('proxy.source_clip'),
});

const container = (prefix: 'box' | 'table'): Store<ContainerDescription> =>
  table({
    layout: prefix === 'box' ? string('box.layout') : skipped,
    fallbackLayout: prefix === 'box' ? string('box.alt_layout') : skipped,
    homogeneous: prefix === 'table' ? choice(uchar('table.homogeneous'), HOMOGENEITIES) : skipped,
    align: xy(real, `${prefix}.align.`),
    padding: xy(int, `${prefix}.padding.`),
    min: pair(uchar, `${prefix}.min.`, 'h', 'v'),
  });

const PARAMETER = struct<ExternalParameter>('Edje_External_Param', (out, { name, type, value }) => {
  out.string('name', name);
  out.int('type', PARAMETER_TYPES.indexOf(type));
  out.int('i', type === 'int' || type === 'bool' ? Number(value) : 0);
  out.real('d', type === 'double' ? Number(value) : 0);
  if (typeof value === 'string') out.string('s', value);
});

function described<Key extends Specific | PlainOnly>(
  name: string,
  sections: Store<Pick<Description, Key>>,
): StructClass<Description> {
  // The format gives these two flags a sign in every class but one.
  const flag = name === 'Common' ? uchar : char;
  const fromSource = table<Pick<Description, FromSource>>({
    minFromSource: flag('min.limit'),
    maxFromSource: flag('max.limit'),
  });
  return struct(`Edje_Part_Description_${name}`, all<Description>(COMMON, fromSource, sections));
}

const PLAIN = described<PlainOnly>(
  'Common',
  table({
    limit: (out, [width, height]) => out.int('limit', Number(width) + Number(height) * 2, INTEGERS.char),
    minMultiplier: all((out) => out.int('minmul.have', 1, INTEGERS.uchar), wh(real, 'minmul.')),
  }),
);
const color3 = color('text.color3.');

/** How the states of each type of part are stored. */
export const DESCRIPTIONS: Record<PartType, StructClass<Description>> = {
  RECT: PLAIN,
  SPACER: PLAIN,
  SWALLOW: PLAIN,
  GROUP: PLAIN,
  SNAPSHOT: described('Snapshot', skipped),
  VECTOR: described('Vector', (out) => out.int('vg.id', NONE)),
  IMAGE: described<'image' | 'fill'>('Image', table({ image: IMAGE, fill: fill('image') })),
  PROXY: described<'proxy' | 'fill'>('Proxy', table({ proxy: PROXY, fill: fill('proxy') })),
  TEXT: described<'text' | 'color3'>('Text', table({ text: text(skipped), color3 })),
  TEXTBLOCK: described<'text' | 'color3'>('Text', table({ text: text(uint('text.fit_step')), color3 })),
  BOX: described<'container'>('Box', table({ container: container('box') })),
  TABLE: described<'container'>('Table', table({ container: container('table') })),
  EXTERNAL: described<'parameters'>('External', table({ parameters: list('external_params', PARAMETER) })),
};
