import { define, type NamedAsset } from '@elementary-dom/model';
import { Mistake } from '../diagnostics/report.ts';
import type { FileDraft, ThemeDraft } from '../draft/theme.ts';
import { readCatalogue } from '../files/catalogue.ts';
import { decodeText } from '../files/decode.ts';
import type { Finder } from '../files/finder.ts';
import { mediaTypeOf } from '../files/media-type.ts';
import { folderOf, joinPath, nameOf } from '../files/paths.ts';
import type { Word } from '../source/word.ts';

export type AssetKind = 'images' | 'fonts' | 'sounds' | 'data' | 'translations';

/** Finds a theme's files: in the folders given for their kind, beside the top file, then beside the file that names them. */
export class Assets {
  readonly #finder: Finder;
  readonly #folders: Partial<Record<AssetKind, readonly string[]>>;
  readonly #home: string;

  constructor(finder: Finder, folders: Partial<Record<AssetKind, readonly string[]>>, home: string) {
    this.#finder = finder;
    this.#folders = folders;
    this.#home = home;
  }

  prefetch(kind: AssetKind, { text }: Word): void {
    if (!text.startsWith('/')) this.#finder.prefetch(text, this.#folders[kind]?.[0] ?? this.#home);
  }

  async read(kind: AssetKind, what: string, { text, at }: Word): Promise<Uint8Array> {
    const folders = [...(this.#folders[kind] ?? []), this.#home, folderOf(at.source.path)];
    const name = text.startsWith('/') ? await this.#placeRooted(kind, joinPath('', text), folders) : text;
    return (await this.#finder.require(what, name, folders, at)).bytes;
  }

  /** edje_cc joins a name such as "/dot.png" to each folder. An image is never taken from outside those folders. */
  async #placeRooted(kind: AssetKind, path: string, folders: readonly string[]): Promise<string> {
    const mayBeWhole =
      kind !== 'images' || folders.some((folder) => path.startsWith(joinPath(folder, 'x').slice(0, -1) || './'));
    // A host that refuses the path is asked for it again, so that its reason is reported.
    const isWhole = mayBeWhole && (await this.#finder.find(path, ['']).then(Boolean, () => true));
    return isWhole ? path : path.slice(1);
  }
}

/** Fills in the file's fonts, samples, data files and translations. */
export async function readAssets(theme: ThemeDraft, assets: Assets): Promise<void> {
  const { model, report } = theme;

  async function each(
    kind: AssetKind,
    what: string,
    drafts: Iterable<FileDraft>,
    use: (bytes: Uint8Array, draft: FileDraft) => unknown,
  ): Promise<void> {
    const all = [...drafts];
    for (const { file } of all) assets.prefetch(kind, file);
    for (const draft of all) {
      try {
        use(await assets.read(kind, what, draft.file), draft);
      } catch (error) {
        report.recover(error);
      }
    }
  }

  const addTo =
    (list: NamedAsset[], family: 'font' | 'audio') =>
    (bytes: Uint8Array, { name, file }: FileDraft) => {
      const type = mediaTypeOf(bytes, family);
      if (!type) report.warn(file.at, `"${file.text}" is not in a ${family} format that browsers are known to read`);
      list.push({ name, file: file.text, asset: { type: type ?? 'application/octet-stream', bytes } });
    };

  await each('fonts', 'font', theme.fonts.values(), addTo(model.fonts, 'font'));
  await each('sounds', 'sound', theme.samples.values(), addTo(model.samples, 'audio'));
  await each('data', 'data file', theme.dataFiles, (bytes, { name, file }) => {
    const text = decodeText(bytes);
    if (text.includes('\0')) throw new Mistake(file.at, `"${file.text}" is not a text file`);
    report.spend(file.at, text.length >> 3);
    define(model.data, name, text);
  });

  await readTranslations(theme, assets);
}

/** A theme is still of use in its own language, so a catalogue that is missing is only warned of. */
async function readTranslations({ catalogues, model, report }: ThemeDraft, assets: Assets): Promise<void> {
  const byPath = new Map(catalogues.map((draft) => [`${draft.name}/${draft.file.text}`, draft]));
  for (const [text, { name: locale, file }] of byPath) {
    const domain = nameOf(text).replace(/\.[mp]o$/, '');
    if (model.translations.some((one) => one.locale === locale && one.domain === domain)) continue;
    try {
      const messages = readCatalogue(await assets.read('translations', 'catalogue', { ...file, text }));
      if (messages) model.translations.push({ locale, domain, messages });
      else report.error(file.at, `"${text}" is damaged, or is not a .po or .mo file`);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      report.warn(error.at, `${error.message}, so it is left out`, error.suggestion);
    }
  }
}
