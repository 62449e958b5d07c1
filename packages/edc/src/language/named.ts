import { define } from '@elementary-dom/model';
import { Mistake } from '../diagnostics/report.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import type { Word } from '../source/word.ts';
import { word, type Argument } from './arguments.ts';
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
  /** How the `name` property is written, if it has values after the name. */
  nameRow?: { argument: Argument<Word>; doc: string };
  /** Whether each further name starts another item in the same block. */
  repeats?: boolean;
  /** Whether one with no name is an error. Otherwise it is left out, with a warning. */
  needsName?: boolean;
  keep(theme: ThemeDraft, name: Word, model: Model): void;
}

export function namedBlock<Model>(kind: NamedKind<Model>): Child<ThemeDraft> {
  const { title, doc, start, rows, keep, nameRow = { argument: word('name'), doc: 'Its name.' } } = kind;

  function named(target: Named<Model>, name: Word): void {
    if (target.name && kind.repeats) {
      keep(target.theme, target.name, target.model);
      target.model = start();
    }
    target.name = name;
  }

  const block: Block<Named<Model>> = {
    title,
    named,
    rows: { name: run(nameRow.argument, nameRow.doc, named), ...rows },
    close({ theme, at, name, model }) {
      if (name) return keep(theme, name, model);
      if (kind.needsName) throw new Mistake(at.at, `This ${title} has no name`);
      theme.report.warn(at.at, `This ${title} has no name, and is left out`);
    },
  };
  const row = child<ThemeDraft, Named<Model>>(
    () => block,
    doc,
    (theme, at) => ({ theme, at, model: start() }),
  );
  return { ...row, startsAnew: kind.repeats };
}

type Records = 'styles' | 'colorClasses' | 'textClasses' | 'sizeClasses' | 'plugins' | 'tones';

/** Keeps a value in one of the model's records. */
export const keepIn =
  (record: Records, title: string) =>
  ({ model, report, lastDeclared }: ThemeDraft, { text, at }: Word, value: unknown): void => {
    if (Object.hasOwn(model[record], text)) {
      report.warn(at, `There is already a ${title} named "${text}"; this one replaces it`);
    }
    define<unknown>(model[record], text, value);
    lastDeclared[record] = at;
  };
