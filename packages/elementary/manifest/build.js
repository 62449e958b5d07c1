// Writes custom-elements.json, and `elementary-dom/react` from it.
import { join } from 'node:path';
import { writeWhole } from '@elementary-dom/cli/disk';
import { analyze } from './analyze.js';
import { reactTypes } from './react-types.js';

const ROOT = join(import.meta.dirname, '../../..');
const manifest = await analyze();

writeWhole(join(ROOT, 'custom-elements.json'), `${JSON.stringify(manifest, null, 1)}\n`);
writeWhole(join(ROOT, 'dist/types/react.d.ts'), reactTypes(manifest));
// It has only types, but a plain `import` of it must still resolve.
writeWhole(join(ROOT, 'dist/esm/react.js'), 'export {};\n');
