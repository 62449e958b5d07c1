import {
  EdjeLoadError,
  type EdjeFile,
  type NamedAsset,
  type SourceFile,
  type Translation,
} from '@elementary-dom/model';
import type { EetWriter } from '../eet/eet-writer.ts';
import type { Store } from '../eet/struct-writer.ts';
import { inlineString, int, list, numbered, requiredString, skipped, struct, table, withName } from './fields.ts';
import { writeMo } from './mo.ts';

/** EDC's AS_IS: the sound is stored in the format that it came in. */
const SOUND_AS_IS = 4;

const FONT = struct(
  'Edje_Font_Directory_Entry',
  table<NamedAsset>({ name: requiredString('entry'), file: requiredString('file'), asset: skipped }),
);

const SAMPLE = struct(
  'Edje_Sound_Sample',
  table<NamedAsset>({
    name: requiredString('name'),
    file: requiredString('snd_src'),
    asset: (out) => out.int('compression', SOUND_AS_IS),
  }),
);

const SOUNDS = struct<EdjeFile>('Edje_Sound_Directory', (out, { samples, tones }) => {
  numbered('samples', SAMPLE)(out, samples);
  numbered('tones', withName('Edje_Sound_Tone', int('value')))(out, Object.entries(tones));
});

const CATALOGUE = struct<Translation>('Edje_Mo', (out, { locale, domain }) => {
  out.string('locale', locale);
  out.string('mo_src', `${domain}.mo`);
});
const CATALOGUES = struct('Edje_Mo_Directory', numbered('mo_entries', CATALOGUE));

/** The header's lists of what `addAssets` stores. */
export const ASSET_DIRECTORIES: Store<EdjeFile> = (out, file) => {
  if (file.samples.length + Object.keys(file.tones).length > 0) out.struct('sound_dir', SOUNDS, file);
  if (file.translations.length > 0) out.struct('mo_dir', CATALOGUES, file.translations);
  out.hash(
    'fonts',
    FONT,
    file.fonts.map((font) => [font.name, font]),
  );
};

const SOURCE = struct('srcfile', table<SourceFile>({ name: inlineString('name'), text: inlineString('file') }));
const SOURCES = struct('srcfile_list', list('list', SOURCE));

const FONT_FILE = table<NamedAsset>({ file: inlineString('file'), name: inlineString('name'), asset: skipped });
const FONT_MAP = struct('font_list', list('list', struct('font', FONT_FILE)));

function bytesOf({ file, asset }: NamedAsset): Uint8Array {
  if (!asset.bytes?.length)
    throw new EdjeLoadError('GENERIC', `"${file}" is empty, so it cannot be written to an .edj`);
  return asset.bytes;
}

/** EFL reads sounds and catalogues in place, so they are not compressed. */
export function addAssets(eet: EetWriter, { fonts, samples, translations, sources }: EdjeFile): void {
  for (const font of fonts) eet.add(`edje/fonts/${font.name}`, bytesOf(font));
  samples.forEach((sample, id) => eet.addAsIs(`edje/sounds/${id}`, bytesOf(sample)));
  translations.forEach(({ locale, messages }, id) =>
    eet.addAsIs(`edje/mo/${id}/${locale}/LC_MESSAGES`, writeMo(messages)),
  );
  eet.addStruct('edje_source_fontmap', FONT_MAP, fonts);
  if (sources.length > 0) eet.addStruct('edje_sources', SOURCES, sources);
}
