import {
  NONE,
  type Description,
  type EdjeFile,
  type Group,
  type ImageReference,
  type ImageSet,
  type ImageSetEntry,
  type Index,
} from '@elementary-dom/model';
import type { Store } from '../eet/struct-writer.ts';
import { all, int, numbered, real, sides, skipped, struct, table, wh } from './fields.ts';

/** How an image is stored, as EDC's `images` block would say it. A USER image is a file outside the theme. */
export type Storage = 'COMP' | 'LOSSY' | 'USER';

const SOURCES: Record<Storage, { type: number; parameter: number }> = {
  COMP: { type: 1, parameter: 1 },
  LOSSY: { type: 2, parameter: 100 },
  USER: { type: 5, parameter: 0 },
};

/** An image that is outside the theme is referred to as -1 minus its index. */
const storedId = (index: Index, storages: readonly Storage[]): number =>
  storages[index] === 'USER' ? NONE - index : index;

/** The group with each of its references to an image as it is stored. */
export function withStoredImageIds(group: Group, storages: readonly Storage[]): Group {
  if (!storages.includes('USER')) return group;
  const stored = ({ id, set }: ImageReference): ImageReference => ({ id: set ? id : storedId(id, storages), set });
  const describe = ({ image, ...rest }: Description): Description => ({
    ...rest,
    image: { ...image, normal: stored(image.normal), tweens: image.tweens.map(stored) },
  });
  return { ...group, parts: group.parts.map((part) => ({ ...part, descriptions: part.descriptions.map(describe) })) };
}

const SET_ENTRY = table<ImageSetEntry>({
  image: skipped,
  min: wh(int, 'min.'),
  max: wh(int, 'max.'),
  border: sides('border.'),
  borderScaleBy: real('border.scale_by'),
});

const IMAGE = struct<{ name: string; storage: Storage }>('Edje_Image_Directory_Entry', (out, { name, storage }) => {
  out.string('entry', name);
  out.int('source_type', SOURCES[storage].type);
  out.int('source_param', SOURCES[storage].parameter);
});

const IMAGE_ID = struct('Edje_Image_Hash', int('id'));

export function imageDirectory(storages: readonly Storage[]): Store<EdjeFile> {
  return (out, { images, imageSets }) => {
    if (images.length + imageSets.length === 0) return;
    const pictureOfEntry: Store<ImageSetEntry> = (fields, { image }) => {
      fields.string('name', images[image]!.name);
      fields.int('id', storedId(image, storages));
      wh(int, '')(fields, images[image]!.size);
    };
    const entry = struct('Edje_Image_Directory_Set_Entry', all(pictureOfEntry, SET_ENTRY));
    const set = struct<ImageSet>('Edje_Image_Directory_Set', (fields, { name, entries }) => {
      fields.string('name', name);
      fields.list('entries', entry, entries);
    });
    const entries = images.map(({ name }, at) => ({ name, storage: storages[at]! }));
    const directory = struct('Edje_Image_Directory', (fields) => {
      numbered('entries', IMAGE)(fields, entries);
      numbered('sets', set)(fields, imageSets);
    });
    out.struct('image_dir', directory, undefined);
    out.hash(
      'image_id_hash',
      IMAGE_ID,
      images.map(({ name }, id) => [name, id]),
    );
  };
}
