import { define, lookUp } from '@elementary-dom/model';
import type { ThemeDraft } from '../draft/theme.ts';
import { all, pair, path, real, text, whole, word } from './arguments.ts';
import { CLASS_ROWS } from './classes.ts';
import { GROUP } from './group.ts';
import { IMAGE_ROWS } from './images.ts';
import { MEDIA_ROWS } from './media.ts';
import { accepted, child, leftOut, nativeOnly, run, set, type Block, type Rows } from './table.ts';

/** What belongs to the whole file, wherever it is written. */
const SHARED_ROWS: Rows<ThemeDraft> = {
  ...IMAGE_ROWS,
  ...CLASS_ROWS,
  ...MEDIA_ROWS,
  'externals.external': accepted(text(), 'A module of EXTERNAL types. On the web, the page registers the types.'),
  ...leftOut('Evas filters', 'filters'),
  ...leftOut('GRADIENT parts', 'spectra'),
  ...leftOut('3D parts', 'models'),
};

export const FILE: Block<ThemeDraft> = {
  title: 'file',
  anywhere: [...new Set(Object.keys(SHARED_ROWS).map((name) => name.split('.')[0]!))],
  rows: {
    'collections.group': child(
      () => GROUP,
      'One object that a page or a widget can open.',
      (theme, at) => theme.openGroup(at),
    ),
    'collections.base_scale': set('baseScale', real(0.001), 'The scale that the theme was drawn for. Default 1.'),
    efl_version: set('eflVersion', pair(whole(0)), 'The EFL release whose layout rules apply. Default 1 18.'),
    id: nativeOnly(text(), 'A name by which other native themes borrow images from this one.'),
    requires: nativeOnly(text(), 'The `id` of a native theme that holds the EXTERNAL images of this one.'),
    'data.item': run(all(word('key'), text('value')), 'A value that the page can read.', (theme, [key, value]) => {
      if (lookUp(theme.model.data, key.text) !== undefined) {
        theme.report.warn(key.at, `There is already a data item "${key.text}"; this one replaces it`);
      }
      define(theme.model.data, key.text, value);
      theme.lastDeclared.data = key.at;
    }),
    'data.file': run(all(text('key'), path), 'The same, with the text of a file.', (theme, [name, file]) =>
      theme.dataFiles.push({ name, file }),
    ),
    ...SHARED_ROWS,
  },
};
