// Runs the widgets' shared suite under the theme that the variable THEME names. `.ci/efl-theme` gives it EFL's own.
import { readFileSync } from 'node:fs';
import usual from '../../.config/web-test-runner.mjs';

if (!process.env.THEME) throw new Error("Set THEME to the path of EFL's default.edj.");
const theme = readFileSync(process.env.THEME);

function serveTheme(context, next) {
  if (context.path !== '/efl.edj') return next();
  context.body = theme;
}

export default { ...usual, files: 'conformance/checklist/page.js', middleware: [...usual.middleware, serveTheme] };
