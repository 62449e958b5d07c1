import { define } from '@elementary-dom/model';
import { Mistake } from '../diagnostics/report.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import type { Word } from '../source/word.ts';
import { word } from './arguments.ts';
import { child, run, type Block, type Child, type Rows } from './table.ts';

/** A block that ends up under its name in one of the file's lists. */
export interface Named<Model> {
  theme: ThemeDraft;
  at: Word;
  name?: Word;
  model: Model;
}

interface NamedKind<Model> {
  title: string;
  doc: string;
  start(): Model;
  rows: Rows<Named<Model>>;
  keep(theme: ThemeDraft, name: Word, model: Model): void;
}

export function namedBlock<Model>({ title, doc, start, rows, keep }: NamedKind<Model>): Child<ThemeDraft> {
  const named = (target: Named<Model>, name: Word): void => void (target.name = name);
  const block: Block<Named<Model>> = {
    title,
    named,
    rows: { name: run(word('name'), 'Its name.', named), ...rows },
    close({ theme, at, name, model }) {
      if (!name) throw new Mistake(at.at, `This ${title} has no name`);
      keep(theme, name, model);
    },
  };
  return child(
    () => block,
    doc,
    (theme, at) => ({ theme, at, model: start() }),
  );
}

type Records = 'styles' | 'colorClasses' | 'textClasses' | 'sizeClasses' | 'plugins' | 'tones';

/** Keeps a value in one of the model's records. */
export const keepIn =
  (record: Records, title: string) =>
  ({ model, report }: ThemeDraft, { text, at }: Word, value: unknown): void => {
    if (Object.hasOwn(model[record], text)) {
      report.warn(at, `There is already a ${title} named "${text}"; this one replaces it`);
    }
    define<unknown>(model[record], text, value);
  };
