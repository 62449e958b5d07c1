import { define, type ColorClass, type SizeClass, type TextClass, type TextStyle } from '@elementary-dom/model';
import type { ThemeDraft } from '../draft/theme.ts';
import { unquote } from '../source/word.ts';
import type { Token } from '../source/token.ts';
import { all, color, pair, text, whole } from './arguments.ts';
import { keepIn, namedBlock } from './named.ts';
import { nativeOnly, run, same, set, verbatim, type Rows } from './table.ts';

const format = text('format');

const STYLE = namedBlock<TextStyle>({
  title: 'style',
  doc: 'The formats of a TEXTBLOCK.',
  start: () => ({ tags: [] }),
  keep: keepIn('styles', 'style'),
  needsName: true,
  rows: {
    base: run(
      format,
      'The format of all its text.',
      ({ model }, value) => (model.tags = [['DEFAULT', value], ...model.tags.filter(([tag]) => tag !== 'DEFAULT')]),
    ),
    tag: run(all(text('tag'), format), 'What a tag in the markup does.', ({ model }, tag) => model.tags.push(tag)),
  },
});

const COLOR_CLASS = namedBlock<ColorClass>({
  title: 'color_class',
  doc: 'Colours that multiply those of each part in the class. One that is left out is 0 0 0 0.',
  start: () => ({ color: [0, 0, 0, 0], color2: [0, 0, 0, 0], color3: [0, 0, 0, 0] }),
  keep: keepIn('colorClasses', 'color_class'),
  rows: {
    color: set('color', color, 'The main colour.'),
    color2: set('color2', color, 'The colour of outlines.'),
    color3: set('color3', color, 'The colour of shadows.'),
    description: nativeOnly(text('text'), 'A note for colour editors.'),
    desc: same('description'),
  },
});

const TEXT_CLASS = namedBlock<TextClass>({
  title: 'text_class',
  doc: 'A font and size for each text in the class.',
  start: () => ({ font: '', size: 0 }),
  keep: keepIn('textClasses', 'text_class'),
  rows: {
    font: set('font', text('font'), "Replaces the description's font."),
    size: set('size', whole(-1000, 255), "Replaces the description's size. A negative one is a percentage of it."),
  },
});

const SIZE_CLASS = namedBlock<SizeClass>({
  title: 'size_class',
  doc: 'Bounds for each part in the class.',
  start: () => ({ min: [0, 0], max: [-1, -1] }),
  keep: keepIn('sizeClasses', 'size_class'),
  rows: {
    min: set('min', pair(whole(0)), 'The least width and height.'),
    max: set('max', pair(whole(-1)), 'The greatest; -1 for no bound.'),
  },
});

function readColorTree({ model, report, lastDeclared }: ThemeDraft, tokens: Token[]): void {
  if (tokens.length > 0) lastDeclared.colorParents = tokens.at(-1)!;
  const parents: string[] = [];
  let latest: string | undefined;
  for (const token of tokens) {
    if (token.kind === 'string') {
      latest = unquote(token.text);
      if (parents.length > 0) define(model.colorParents, latest, parents.at(-1)!);
      continue;
    }
    if (token.text === '{' && latest !== undefined) parents.push(latest);
    else if (token.text === '}') parents.pop();
    else if (token.text !== ';') {
      report.warn(token, `${token.text} is ignored. A color_tree holds names in quotes: "parent" { "child"; }`);
      continue;
    }
    latest = undefined;
  }
}

export const CLASS_ROWS: Rows<ThemeDraft> = {
  'styles.style': STYLE,
  'color_classes.color_class': COLOR_CLASS,
  'text_classes.text_class': TEXT_CLASS,
  'size_classes.size_class': SIZE_CLASS,
  color_tree: verbatim('Colour classes that fall back to others: `"parent" { "child"; }`.', readColorTree),
};
