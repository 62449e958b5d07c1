import {
  EdjeLoadError,
  lookUp,
  MAX_JSON_BYTES,
  MAX_ZIP_ENTRIES,
  trimGroup,
  type Asset,
  type EdjeFile,
  type NamedAsset,
} from '@elementary-dom/model';
import { validateGroup, validateHeader, type Header, type StoredAsset } from '@elementary-dom/model/validate';
import { Budget } from '../bytes/budget.ts';
import { overLimit, within } from '../errors.ts';
import { FORMAT, MANIFEST, VERSION } from './format.ts';
import { packZip, PORTABLE_CODEC, type Codec, type ZipEntry } from './pack.ts';

const EXTENSIONS: Record<string, string> = {
  'image/jpeg': 'jpg',
  'image/svg+xml': 'svg',
  'audio/mpeg': 'mp3',
  'font/collection': 'ttc',
  'application/octet-stream': 'bin',
};

/** These are stored as they are: deflating them would cost time on every load and save little. */
const STORED_TYPES = /^(image\/(png|jpeg|gif|webp|avif)|font\/woff2?|audio\/(mpeg|mp4|ogg|flac|wav|webm))$/;

/** Collects entries, and holds them to the limits that reading will. */
class Entries {
  readonly list: ZipEntry[] = [];
  readonly #budget = new Budget();

  add(entry: string, bytes: Uint8Array, compress = true): string {
    this.#budget.spend(entry, bytes.length);
    this.list.push({ name: entry, bytes, compress });
    return entry;
  }

  addJson(entry: string, value: unknown): string {
    const bytes = new TextEncoder().encode(JSON.stringify(value));
    if (bytes.length > MAX_JSON_BYTES) throw overLimit(`bytes in "${entry}"`, bytes.length, MAX_JSON_BYTES);
    return this.add(entry, bytes);
  }

  addAsset(stem: string, { type, bytes }: Asset): StoredAsset {
    if (!bytes) throw new EdjeLoadError('GENERIC', `${stem} has no bytes, so it cannot be written to an .edjz`);
    const extension = lookUp(EXTENSIONS, type) ?? type.slice(type.indexOf('/') + 1);
    return { type, entry: this.add(`${stem}.${extension}`, bytes, !STORED_TYPES.test(type)) };
  }
}

/** Entries are numbered, never named by the theme, so unpacking one with any zip tool is safe. */
function addContents(file: EdjeFile, entries: Entries): Header {
  const counts = { images: file.images.length, imageSets: file.imageSets.length };
  const addGroup = (name: string, at: number): string =>
    within(`the group "${name}"`, () =>
      entries.addJson(`groups/${at}.json`, validateGroup(trimGroup(file.groups[name]!), counts)),
    );
  const addNamed = (folder: string, list: NamedAsset[]): Header['fonts'] =>
    list.map((named, at) => ({ ...named, asset: entries.addAsset(`${folder}/${at}`, named.asset) }));

  return {
    ...file,
    groups: Object.fromEntries(Object.keys(file.groups).map((name, at) => [name, addGroup(name, at)])),
    images: file.images.map(({ asset, alpha, ...image }, at) => ({
      ...image,
      asset: asset && entries.addAsset(`images/${at}`, asset),
      alpha: alpha && entries.addAsset(`images/${at}-alpha`, alpha),
    })),
    fonts: addNamed('fonts', file.fonts),
    samples: addNamed('sounds', file.samples),
    sources: file.sources.map(({ name, text }, at) => ({
      name,
      entry: entries.add(`sources/${at}.txt`, new TextEncoder().encode(text)),
    })),
  };
}

/** Packs a theme. The same theme and codec give the same bytes. What `readEdjz` would refuse is refused here, with its error. */
export function writeEdjz(file: EdjeFile, codec: Codec = PORTABLE_CODEC): Uint8Array {
  const entries = new Entries();
  entries.addJson(MANIFEST, { format: FORMAT, version: VERSION, ...validateHeader(addContents(file, entries)) });
  const count = entries.list.length;
  if (count > MAX_ZIP_ENTRIES) throw overLimit('groups, assets and sources', count, MAX_ZIP_ENTRIES);
  // The manifest is made last, and stored first.
  return packZip([entries.list.pop()!, ...entries.list], codec);
}
