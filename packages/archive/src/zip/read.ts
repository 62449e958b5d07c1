import {
  defineLazy,
  EdjeLoadError,
  MAX_IMAGE_PIXELS,
  MAX_JSON_BYTES,
  type Asset,
  type EdjeFile,
  type Group,
  type Image,
  type NamedAsset,
  type Sparse,
} from '@elementary-dom/model';
import {
  pixelsInSvg,
  rasterOf,
  validateGroup,
  validateHeader,
  type Header,
  type StoredAsset,
} from '@elementary-dom/model/validate';
import { decodeText } from '../bytes/view.ts';
import { corrupt, overLimit, within } from '../errors.ts';
import { lazily, once } from '../lazy.ts';
import { lazyImage, rasterSize } from '../picture.ts';
import { FORMAT, MANIFEST, VERSION } from './format.ts';
import { ZipFile } from './zip-file.ts';

function readJson(zip: ZipFile, entry: string): unknown {
  const size = zip.sizeOf(entry);
  if (size > MAX_JSON_BYTES) throw overLimit(`bytes in "${entry}"`, size, MAX_JSON_BYTES);
  const text = new TextDecoder().decode(zip.read(entry));
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw corrupt(`"${entry}" is not JSON`, cause);
  }
}

/** A theme that was unzipped and then zipped again usually lies inside a folder. */
function enterThemeFolder(zip: ZipFile): void {
  if (zip.has(MANIFEST)) return;
  const folders = zip.foldersWith(MANIFEST);
  if (folders.length > 1) {
    const [first, second] = folders.map((folder) => folder.slice(0, 200));
    const detail = `this zip has a ${MANIFEST} in both "${first}" and "${second}": an .edjz holds one theme`;
    throw new EdjeLoadError('UNKNOWN_FORMAT', detail);
  }
  zip.enter(folders[0] ?? '');
}

function readHeader(zip: ZipFile): Header {
  const manifest = (zip.has(MANIFEST) && readJson(zip, MANIFEST)) as { format?: unknown; version?: unknown } | null;
  if (manifest?.format !== FORMAT) {
    throw new EdjeLoadError('UNKNOWN_FORMAT', `this zip is not an .edjz: it has no ${MANIFEST} that says so`);
  }
  const { version } = manifest;
  if (typeof version === 'number' && version > VERSION) {
    const detail = `this .edjz is of format version ${version}, and this release reads up to ${VERSION}: update elementary-dom`;
    throw new EdjeLoadError('INCOMPATIBLE_FILE', detail);
  }
  if (version !== VERSION) throw corrupt(`${MANIFEST} has no format version`);
  return within(MANIFEST, () => validateHeader(manifest));
}

/** Gives a function that reads an entry later, and at most once however many names lead to it. */
function lazyReader<T extends object>(zip: ZipFile, read: (entry: string) => T): (entry: string) => () => T {
  const readers = new Map<string, () => T>();
  return (entry) => {
    if (!zip.has(entry)) throw corrupt(`the entry "${entry.slice(0, 200)}" is missing`);
    if (!readers.has(entry))
      readers.set(
        entry,
        once(() => read(entry)),
      );
    return readers.get(entry)!;
  };
}

/** The manifest may understate a size or misname a type, and browsers go by the bytes. */
function checkedImage(asset: Asset | undefined): Asset | undefined {
  if (!asset?.bytes) return asset;
  if (asset.type !== 'image/svg+xml' || rasterOf(asset.bytes)) {
    rasterSize(asset.bytes);
  } else {
    const pixels = pixelsInSvg(asset.bytes);
    if (pixels > MAX_IMAGE_PIXELS) throw overLimit('pixels in the images inside an SVG', pixels, MAX_IMAGE_PIXELS);
  }
  return asset;
}

/** Opens an .edjz. Groups, assets and sources are unpacked from `bytes` when first read, so `bytes` must not change. */
export function readEdjz(bytes: Uint8Array): EdjeFile {
  const zip = new ZipFile(bytes);
  enterThemeFolder(zip);
  const { sources, ...header } = readHeader(zip);
  const counts = { images: header.images.length, imageSets: header.imageSets.length };
  const bytesIn = lazyReader(zip, (entry) => zip.read(entry));
  const groupIn = lazyReader(zip, (entry) => validateGroup(readJson(zip, entry), counts));
  const sourceIn = lazyReader(zip, (entry) => ({ text: decodeText(zip.read(entry)) }));

  const toAsset = ({ type, entry }: StoredAsset): Asset => lazily({ type }, { bytes: bytesIn(entry) });
  const toNamed = (stored: Header['fonts'][number]): NamedAsset => ({ ...stored, asset: toAsset(stored.asset) });
  const toImage = ({ name, size, missing, asset, alpha }: Header['images'][number]): Image => {
    const [color, mask] = [asset && toAsset(asset), alpha && toAsset(alpha)];
    return lazyImage(name, () => ({ size, missing, asset: checkedImage(color), alpha: checkedImage(mask) }), size);
  };
  const groups: Record<string, Sparse<Group>> = {};
  for (const [name, entry] of Object.entries(header.groups)) {
    const group = groupIn(entry);
    defineLazy(groups, name, () => within(`the group "${name}"`, group));
  }

  return lazily(
    {
      ...header,
      groups,
      images: header.images.map(toImage),
      fonts: header.fonts.map(toNamed),
      samples: header.samples.map(toNamed),
    },
    { sources: () => sources.map(({ name, entry }) => ({ name, ...sourceIn(entry)() })) },
  );
}
