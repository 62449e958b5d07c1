import type { Plugin } from '@elementary-dom/model';
import { Mistake } from '../diagnostics/report.ts';
import type { FileDraft, ThemeDraft } from '../draft/theme.ts';
import type { Word } from '../source/word.ts';
import { all, convert, keyword, optional, path, real, text, whole, word } from './arguments.ts';
import { keepIn, namedBlock } from './named.ts';
import { accepted, run, same, set, type Rows } from './table.ts';

interface Sourced {
  file?: Word;
}

/** The first of several with one name is the one that counts. */
function keepFirst(list: Map<string, FileDraft>, name: string, file: Word): void {
  if (!list.has(name)) list.set(name, { name, file });
}

function sourceOf({ text, at }: Word, { file }: Sourced): Word {
  if (!file) throw new Mistake(at, `"${text}" has no "source"`);
  return file;
}

const SAMPLE = namedBlock<Sourced>({
  title: 'sounds.sample',
  doc: 'A sound for PLAY_SAMPLE.',
  start: () => ({}),
  keep: ({ samples }, name, model) => samples.has(name.text) || keepFirst(samples, name.text, sourceOf(name, model)),
  repeats: true,
  nameRow: {
    argument: convert(
      all(word('name'), optional(keyword('raw', 'comp', 'lossy', 'as-is'), ''), optional(real(), 0)),
      ([name]) => name,
    ),
    doc: 'Its name. It is stored as it is, whichever compression is named.',
  },
  rows: {
    source: set('file', path, 'A WAV, Ogg, MP3, FLAC, MP4 or WebM file.'),
  },
});

const VIBRATION = namedBlock<Sourced>({
  title: 'vibrations.sample',
  doc: 'A name for PLAY_VIBRATION.',
  start: () => ({}),
  keep: (theme, name) => theme.vibrations.add(name.text),
  repeats: true,
  rows: { source: accepted(path, "The pattern's file. Browsers cannot play it, so it is not stored.") },
});

const CATALOGUE = namedBlock<Sourced>({
  title: 'translation.file',
  doc: 'Translations of the texts whose `domain` is the name of the file.',
  start: () => ({}),
  keep: (theme, locale, model) => theme.catalogues.push({ name: locale.text, file: sourceOf(locale, model) }),
  repeats: true,
  rows: {
    locale: same('name'),
    source: set('file', path, 'A gettext .po or .mo file, in a folder named after the locale.'),
  },
});

const PLUGIN = namedBlock<Plugin>({
  title: 'plugin',
  doc: "Tizen's hook for RUN_PLUGIN. The page decides what it does.",
  start: () => ({ source: '', param: '' }),
  keep: keepIn('plugins', 'plugin'),
  rows: {
    source: set('source', text(), 'The module that Tizen would load.'),
    param: set('param', text('text'), 'What is passed to it.'),
  },
});

export const MEDIA_ROWS: Rows<ThemeDraft> = {
  'fonts.font': run(
    all(path, text()),
    'A TTF, OTF, WOFF or WOFF2 file, and its name in the theme.',
    (theme, [file, name]) => keepFirst(theme.fonts, name, file),
  ),
  font: same('fonts.font'),
  'sounds.sample': SAMPLE,
  'sounds.tone': run(all(word('name'), whole(20, 20000)), 'A tone for PLAY_TONE, in hertz.', (theme, [name, hertz]) =>
    keepIn('tones', 'tone')(theme, name, hertz),
  ),
  'vibrations.sample': VIBRATION,
  'translation.file': CATALOGUE,
  'plugins.plugin': PLUGIN,
};
