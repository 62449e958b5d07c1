import type { Asset, NamedAsset, SourceFile } from '@elementary-dom/model';
import { hasMark } from '../bytes/view.ts';
import type { EetFile } from '../eet/eet-file.ts';
import type { Struct } from '../eet/struct.ts';
import { within } from '../errors.ts';
import { lazily, once } from '../lazy.ts';

/** edje_cc may encode a sound anew and keep its name, so only its first bytes tell its type. */
const TYPE_MARKS = Object.entries({
  '\0\x01\0\0': 'font/ttf',
  true: 'font/ttf',
  OTTO: 'font/otf',
  ttcf: 'font/collection',
  wOFF: 'font/woff',
  wOF2: 'font/woff2',
  RIFF: 'audio/wav',
  OggS: 'audio/ogg',
  fLaC: 'audio/flac',
  ID3: 'audio/mpeg',
  '\xff': 'audio/mpeg',
});

function readAsset(eet: EetFile, entry: string): Asset {
  const bytes = once(() => within(entry, () => eet.read(entry)));
  const type = (): string => TYPE_MARKS.find(([mark]) => hasMark(bytes(), mark))?.[1] ?? 'application/octet-stream';
  return lazily({}, { type, bytes });
}

const FONT_MAP = 'edje_source_fontmap';

/** Older files name a font's file only here. */
function fontFiles(eet: EetFile): Map<string, string> {
  if (!eet.has(FONT_MAP)) return new Map();
  const fonts = eet.struct(FONT_MAP, 'font_list');
  return new Map(fonts.list('list', (item) => [item.inlineString('name'), item.inlineString('file')]));
}

export function readFonts(eet: EetFile, file: Struct): NamedAsset[] {
  const files = once(() => fontFiles(eet));
  return file
    .hash('fonts', (item) => item.string('file'))
    .filter(([name]) => eet.has(`edje/fonts/${name}`))
    .map(([name, path]) => ({
      name,
      file: path || (files().get(name) ?? name),
      asset: readAsset(eet, `edje/fonts/${name}`),
    }));
}

export function readSamples(eet: EetFile, directory: Struct): NamedAsset[] {
  return directory.array('samples', (item) => ({
    name: item.string('name'),
    file: item.string('snd_src'),
    asset: readAsset(eet, `edje/sounds/${item.int('id')}`),
  }));
}

export function readSources(eet: EetFile): SourceFile[] {
  if (!eet.has('edje_sources')) return [];
  const readSource = (item: Struct): SourceFile => ({
    name: item.inlineString('name'),
    text: item.inlineString('file'),
  });
  return within('the sources', () => eet.struct('edje_sources', 'srcfile_list').list('list', readSource));
}
