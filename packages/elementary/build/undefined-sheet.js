// Writes `elementary-dom/themes/undefined.css`. It needs the built-in theme, which `npm run build:themes` makes.
import { writeFileSync } from 'node:fs';
import { undefinedSheet } from '../src/server/undefined-sheet.ts';

writeFileSync(new URL('../../../dist/themes/undefined.css', import.meta.url), undefinedSheet());
