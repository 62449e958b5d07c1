// What there is in src/widgets/. Every list of widgets comes from here.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

export const SOURCES = join(import.meta.dirname, '../src');

/** The path of that file in each widget's folder that has one, by the widget's name. */
export const widgetFiles = (file) =>
  Object.fromEntries(
    readdirSync(join(SOURCES, 'widgets'))
      .sort()
      .map((name) => [name, join(SOURCES, 'widgets', name, file)])
      .filter(([, path]) => existsSync(path)),
  );

/** The module behind each `elementary-dom/NAME` that this package gives, by that name. */
export function entryPoints() {
  const others = readdirSync(join(SOURCES, 'entries')).filter((file) => file.endsWith('.ts'));
  const paths = others.map((file) => [basename(file, '.ts'), join(SOURCES, 'entries', file)]);
  return { ...widgetFiles('index.ts'), ...Object.fromEntries(paths) };
}
