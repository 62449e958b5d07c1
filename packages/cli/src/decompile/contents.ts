import type { EdjeFile, Image, Translation } from '@elementary-dom/model';
import { mergeJpegs } from './jpeg-alpha.ts';

/** A file that a theme carries, under the name that its sources use. */
export interface Content {
  name: string;
  /** Throws an `EdjeLoadError` if it is damaged. */
  read(): Uint8Array | string;
}

const imageBytes = ({ asset, alpha }: Image): Uint8Array =>
  alpha ? mergeJpegs(asset!.bytes!, alpha.bytes!) : asset!.bytes!;

/** Writes a translation as a .po file. */
const catalogue = ({ messages }: Translation): string =>
  Object.entries({ '': 'Content-Type: text/plain; charset=UTF-8\n', ...messages })
    .map(([id, text]) => `msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}\n`)
    .join('\n');

/** The top source file comes first. */
export const contentsOf = (file: EdjeFile): Content[] => [
  ...file.sources.map(({ name, text }) => ({ name, read: () => text })),
  ...file.images.filter(({ asset }) => asset).map((image) => ({ name: image.name, read: () => imageBytes(image) })),
  ...[...file.fonts, ...file.samples].map((named) => ({ name: named.file, read: () => named.asset.bytes! })),
  ...file.translations.map((one) => ({ name: `${one.locale}/${one.domain}.po`, read: () => catalogue(one) })),
];
