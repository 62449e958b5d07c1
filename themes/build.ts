// Builds the default theme into one module for each widget, and the other themes into dist/themes/.
import { copyFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeEdjz } from '@elementary-dom/archive/edjz';
import { compileFile } from '@elementary-dom/cli/compile-file';
import { writeWhole } from '@elementary-dom/cli/disk';
import { themeModule } from '@elementary-dom/cli/theme-module';
import { hasAllSheets } from '@elementary-dom/edje/core/css-group';
import { precompile } from '@elementary-dom/edje/css/compile';
import type { EdjeFile, Feature } from '@elementary-dom/model';
import { drawArt } from './art/draw.ts';
import { slim } from './slim.ts';

const ENGINE = '@elementary-dom/edje';
const THEMES = import.meta.dirname;
const MODULES = join(THEMES, '../packages/elementary/src/generated');
const ARCHIVES = join(THEMES, '../dist/themes');

async function compile(theme: string, source: string): Promise<EdjeFile> {
  const { file } = await compileFile(join(THEMES, theme, source), { strict: true, folders: { includes: [THEMES] } });
  // The compiler has said why.
  return file ?? process.exit(1);
}

/** A widget whose groups all have style sheets leaves out the painter of textblocks, and with it the DOM view. */
function featureModule(file: EdjeFile, feature: Feature): string {
  const needsNoPainter = feature === 'textblock' && hasAllSheets(precompile(file));
  return needsNoPainter ? `${ENGINE}/load/css-textblock` : `${ENGINE}/features/${feature}`;
}

function typedModule(file: EdjeFile): string {
  const module = themeModule(slim(file), {
    engineModule: ENGINE,
    featureModule: (feature) => featureModule(file, feature),
  });
  return `import type { EdjeFile } from '@elementary-dom/edje';\n${module.replace(/;\n$/, ' as unknown as EdjeFile;\n')}`;
}

drawArt();

for (const source of readdirSync(join(THEMES, 'default')).filter((name) => name.endsWith('.edc'))) {
  writeWhole(join(MODULES, `${basename(source, '.edc')}.ts`), typedModule(await compile('default', source)));
}

for (const theme of ['custom', 'knob', 'panel']) {
  writeWhole(join(ARCHIVES, `${theme}.edjz`), writeEdjz(await compile(theme, `${theme}.edc`)));
}

// It includes nothing, so a page can load it as it is.
copyFileSync(join(THEMES, 'custom/custom.edc'), join(ARCHIVES, 'custom.edc'));
