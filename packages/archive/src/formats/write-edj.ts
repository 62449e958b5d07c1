import { completeGroup, type EdjeFile, type SourceFile } from '@elementary-dom/model';
import { EetWriter, type Compress } from '../eet/eet-writer.ts';
import { within } from '../errors.ts';
import { addAssets } from '../native-write/assets.ts';
import { addUsedColorClasses } from '../native-write/classes.ts';
import { addGroup } from '../native-write/group.ts';
import { addHeader } from '../native-write/header.ts';
import { withStoredImageIds, type Storage } from '../native-write/images.ts';
import { lossesOf, lostImage } from '../native-write/losses.ts';
import { storePicture, type DecodeImage } from '../native-write/pictures.ts';
import { imageEntry } from '../native/images.ts';

export type { Pixels } from '../native-write/pictures.ts';

export interface WriteEdjOptions {
  compress: Compress;
  decodeImage: DecodeImage;
  /** The first is the theme's own licence, and the others are of what it borrows. */
  licenses?: SourceFile[];
  authors?: string;
}

export interface WrittenEdj {
  bytes: Uint8Array;
  /** Each names something of the theme's that the file does not hold. */
  warnings: string[];
}

function addCredits(eet: EetWriter, { licenses = [], authors = '' }: WriteEdjOptions): void {
  const add = (entry: string, text: string): void => eet.add(entry, new TextEncoder().encode(text));
  licenses.forEach(({ name, text }, at) => add(at === 0 ? 'edje/license' : `edje/license/${name}`, text));
  add('edje/authors', authors);
}

/** Writes a theme as edje_cc 1.26 would, for native EFL to open. The same theme and options give the same bytes. */
export function writeEdj(file: EdjeFile, options: WriteEdjOptions): WrittenEdj {
  const { compress, decodeImage } = options;
  const eet = new EetWriter(compress);
  const lostImages: string[] = [];
  const storages = file.images.map((image, id): Storage => {
    const picture = within(`the image "${image.name}"`, () => storePicture(image, decodeImage, compress));
    if (picture) eet.addAsIs(imageEntry(id), picture.bytes);
    else if (image.asset) lostImages.push(lostImage(image));
    if (!picture) return 'USER';
    return picture.isLossy ? 'LOSSY' : 'COMP';
  });

  const groups = Object.entries(file.groups).map(([name, stored]) => ({
    ...withStoredImageIds(completeGroup(stored), storages),
    name,
  }));
  groups.forEach((group, id) => within(`the group "${group.name}"`, () => addGroup(eet, id, group)));
  addAssets(eet, file);
  addCredits(eet, options);
  addUsedColorClasses(eet, file);
  addHeader(eet, file, groups, storages);
  return { bytes: eet.finish(), warnings: [...lossesOf(file, groups), ...lostImages] };
}
