// Writes the files that list every widget, so that a new widget edits none of them. Git ignores them all.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { SOURCES, widgetFiles } from './widgets.js';

const ROOT = join(SOURCES, '../../..');
const CONTRACTS = join(SOURCES, '../contracts');

/** `linesOf` is given the function that turns a path into one from the written file. */
function write(path, linesOf) {
  const folder = dirname(join(ROOT, path));
  const lines = linesOf((target) => relative(folder, target).replaceAll('\\', '/'));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(ROOT, path), ['// Written by packages/elementary/build/lists.js.', ...lines, ''].join('\n'));
}

/** Writes a module whose default export holds the default export of each widget's `file`, by the widget's name. */
function collect(file, path) {
  const found = Object.entries(widgetFiles(file));
  write(path, (from) => [
    ...found.map(([, source], index) => `import item${index} from '${from(source)}';`),
    `export default { ${found.map(([name], index) => `'${name}': item${index}`).join(', ')} };`,
  ]);
}

write('packages/elementary/src/entries/generated/widgets.ts', (from) =>
  Object.values(widgetFiles('index.ts')).map((source) => `export * from '${from(source)}';`),
);
collect('external.ts', 'packages/elementary/src/widgets/externals/generated/types.ts');
write('packages/elementary/src/widgets/externals/generated/widgets.ts', (from) =>
  Object.values(widgetFiles('external.ts')).map((source) => `import '${from(join(source, '../index.ts'))}';`),
);
collect('specimens.ts', 'storybook/tools/generated/specimens.ts');

write('themes/generated/panel-widgets.edc', (from) => {
  const folder = join(ROOT, 'themes/panel/widgets');
  const files = readdirSync(folder).filter((file) => file.endsWith('.edc'));
  return files.sort().map((file) => `#include "${from(join(folder, file))}"`);
});

// The contracts are published in one folder, where `edje check` and `edje new` read them.
for (const file of readdirSync(CONTRACTS)) if (file.endsWith('.json')) rmSync(join(CONTRACTS, file));
const contracts = { common: join(SOURCES, 'base/contract.json'), ...widgetFiles('contract.json') };
for (const [name, source] of Object.entries(contracts)) copyFileSync(source, join(CONTRACTS, `${name}.json`));
