import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCS, renderPages } from './pages.js';

for (const [path, text] of Object.entries(await renderPages())) writeFileSync(join(DOCS, path), text);
