import {
  ALL_FEATURES,
  define,
  defineLazy,
  EdjeLoadError,
  MAX_GROUPS,
  type EdjeFile,
  type Group,
  type Pair,
  type Sparse,
} from '@elementary-dom/model';
import { EetFile } from '../eet/eet-file.ts';
import type { Struct } from '../eet/struct.ts';
import { corrupt, overLimit, within } from '../errors.ts';
import { lazily, once } from '../lazy.ts';
import { readFonts, readSamples, readSources } from '../native/assets.ts';
import { readClasses } from '../native/classes.ts';
import { readData, readGroup, type FileContext } from '../native/group.ts';
import { isExternalImage, readImages, readImageSets } from '../native/images.ts';
import { readTranslations } from '../native/translations.ts';

export interface ReadEdjOptions {
  /** Compress the PNGs that lossless images become. It is slower: for images that are saved, not just shown. */
  compressImages?: boolean;
}

const FORMAT_VERSION = 3;
/** What EFL assumes of a file that does not say which release made it. */
const UNSTATED_EFL_VERSION: Pair = [1, 18];

function openHeader(eet: EetFile): Struct {
  if (!eet.has('edje/file')) {
    // A converted file has the old header too, so that alone does not make a file too old.
    if (eet.has('edje_file')) throw new EdjeLoadError('INCOMPATIBLE_FILE', 'this file is older than Edje 3.0');
    throw corrupt('this EET file has no "edje/file" entry, so it is not a theme');
  }
  const header = within('edje/file', () => eet.struct('edje/file', 'Edje_File'));
  const version = header.int('version');
  if (version !== FORMAT_VERSION) {
    throw new EdjeLoadError('INCOMPATIBLE_FILE', `this file is of Edje ${version}, and only Edje 3 can be read`);
  }
  return header;
}

type Directory = Pick<EdjeFile, 'groups' | 'groupAliases'>;

/** An alias has the id of its group. Older files do not mark which of the names is the alias: each is then a group. */
function readDirectory(header: Struct, read: (id: number) => Sparse<Group>): Directory {
  // The mark is an entry's last field, so it is read only where two names share an id.
  const aliasMark = (item: Struct): number => Number(item.int('group_alias') !== 0);
  const entries = header
    .hash('collection', (item) => ({ id: item.int('id'), item }))
    .sort((a, b) => a[1].id - b[1].id || aliasMark(a[1].item) - aliasMark(b[1].item));
  if (entries.length > MAX_GROUPS) throw overLimit('groups', entries.length, MAX_GROUPS);

  const directory: Directory = { groups: {}, groupAliases: {} };
  const stored = new Map<number, { name: string; group: () => Sparse<Group> }>();
  for (const [name, { id, item }] of entries) {
    if (!stored.has(id)) stored.set(id, { name, group: once(() => within(`the group "${name}"`, () => read(id))) });
    const first = stored.get(id)!;
    if (first.name !== name && aliasMark(item)) define(directory.groupAliases, name, first.name);
    else defineLazy(directory.groups, name, first.group);
  }
  return directory;
}

/**
 * Opens a theme that EFL's edje_cc compiled. Groups, images, fonts and sources are decoded from `bytes` when first
 * read, so `bytes` must not change afterwards.
 */
export function readEdj(bytes: Uint8Array, { compressImages = false }: ReadEdjOptions = {}): EdjeFile {
  const eet = new EetFile(bytes);
  const header = openHeader(eet);
  const [imageDirectory, soundDirectory] = [header.struct('image_dir'), header.struct('sound_dir')];
  const imageEntries = imageDirectory.array('entries', (entry) => entry);
  const imageSets = readImageSets(imageDirectory, imageEntries.length);
  const context: FileContext = {
    minorVersion: header.int('minor'),
    hasTextSources: header.int('feature_ver') >= 1,
    imageCount: imageEntries.length,
    isExternalImage: (index) => isExternalImage(eet, imageEntries, index),
    imageSetCount: imageSets.length,
  };
  const eflVersion: Pair = [header.int('efl_version.major'), header.int('efl_version.minor')];
  const baseScale = header.real('base_scale');

  return lazily(
    {
      features: [...ALL_FEATURES],
      eflVersion: eflVersion.some(Boolean) ? eflVersion : UNSTATED_EFL_VERSION,
      baseScale: baseScale > 0 ? baseScale : 1,
      data: readData(header),
      ...readDirectory(header, (id) => readGroup(eet, id, context)),
      images: readImages(eet, imageEntries, compressImages),
      imageSets,
      fonts: readFonts(eet, header),
      samples: readSamples(eet, soundDirectory),
      tones: Object.fromEntries(soundDirectory.array('tones', (tone) => [tone.string('name'), tone.int('value')])),
      plugins: {},
      ...readClasses(header),
      translations: readTranslations(eet, header.struct('mo_dir')),
    },
    { sources: () => readSources(eet) },
  );
}
