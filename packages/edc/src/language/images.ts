import { Mistake } from '../diagnostics/report.ts';
import type { ImageDraft, ImageSetDraft, SetEntryDraft, ThemeDraft } from '../draft/theme.ts';
import { asPath, type Word } from '../source/word.ts';
import { all, choice, optional, pair, real, sides, text, whole, word, type Input } from './arguments.ts';
import { child, run, same, set, type Block, type Rows } from './table.ts';

const storage = choice<ImageDraft['kind']>({
  RAW: 'embedded',
  COMP: 'embedded',
  LOSSY: 'embedded',
  LOSSY_ETC1: 'embedded',
  LOSSY_ETC2: 'embedded',
  USER: 'outside',
  EXTERNAL: 'foreign',
});
const declaration = all(word('file'), optional(storage, undefined), optional(text('quality or id'), ''));

/** An image's name is its path, so one with backslashes is also known by the same with slashes. */
function declareImage({ images }: ThemeDraft, name: Word, kind: ImageDraft['kind']): ImageDraft {
  const file = asPath(name);
  if (!images.has(file.text)) images.set(file.text, { name: file.text, file, kind });
  return images.get(file.text)!;
}

function declare([name, kind]: [Word, ImageDraft['kind'] | undefined, string], { theme }: Input): Word {
  if (!kind) theme.report.warn(name.at, `${name.raw} lacks a way to store it, such as COMP`);
  return declareImage(theme, name, kind ?? 'embedded').file;
}

const SET_ENTRY: Block<SetEntryDraft> = {
  title: 'set.image',
  rows: {
    image: run(
      declaration,
      'Its file, as in `images`.',
      (entry, value, input) => (entry.image = declare(value, input)),
    ),
    size: run(
      all(pair(whole(0)), pair(whole(0))),
      'The least and greatest part size that it is for. By default these fall half way between the images.',
      (entry, [min, max], { name }) => {
        if (min[0] > max[0] || min[1] > max[1]) throw new Mistake(name.at, 'The least size is above the greatest');
        Object.assign(entry.model, { min, max });
      },
    ),
    border: set('border', sides(whole(0)), "Overrides the description's border: left, right, top, bottom."),
    scale_by: set('borderScaleBy', real(0), "Overrides the description's `border_scale_by`."),
    border_scale_by: same('scale_by'),
  },
  close({ image, at }) {
    if (!image) throw new Mistake(at.at, 'This entry of a set has no "image"');
  },
};

const nameSet = (draft: ImageSetDraft, name: Word): void => void (draft.name = name);

const SET: Block<ImageSetDraft> = {
  title: 'set',
  named: nameSet,
  rows: {
    name: run(word('name'), 'What `image.normal` calls it.', nameSet),
    image: child(
      () => SET_ENTRY,
      'One of its pictures.',
      ({ entries }, at) => {
        entries.push({ at, model: { min: [0, 0], max: [0, 0], border: [0, 0, 0, 0], borderScaleBy: 0 } });
        return entries.at(-1)!;
      },
    ),
  },
};

export const IMAGE_ROWS: Rows<ThemeDraft> = {
  'images.image': run(
    declaration,
    'A PNG, JPEG, WebP, AVIF, GIF, BMP or SVG file. It is stored as it is, whichever compression is named.',
    (_, value, input) => declare(value, input),
  ),
  'images.vector': run(word('file'), 'An SVG file for VECTOR parts.', (theme, name) =>
    declareImage(theme, name, 'vector'),
  ),
  'images.set': child(
    () => SET,
    'Several sizes of one picture. The size of the part picks among them.',
    (theme, at) => {
      theme.imageSets.push({ at, entries: [] });
      return theme.imageSets.at(-1)!;
    },
  ),
  image: same('images.image'),
  set: same('images.set'),
};
