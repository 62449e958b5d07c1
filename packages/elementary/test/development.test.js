// Vite's development server, among others, gives the widgets Lit's development build. This needs `npm run build` first.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { ROOT } from '../../cli/test/support/install.js';
import { openTab, serve } from '../../cli/test/support/site.js';

test("Lit's development build finds nothing to warn of in widgets that pop up", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "import 'elementary-dom/hoversel'; import 'elementary-dom/popup';",
      resolveDir: ROOT,
    },
    conditions: ['development'],
    bundle: true,
    write: false,
  });
  const html = `<!doctype html><script src="app.js"></script><elm-popup heading="Sure?">Yes.</elm-popup>
    <elm-hoversel label="Fruit"><elm-hoversel-item>Pear</elm-hoversel-item></elm-hoversel>`;
  const origin = await serve(import.meta.dirname, ({ url }, response) =>
    url === '/' ? response.setHeader('content-type', 'text/html').end(html) : response.end(outputFiles[0].contents),
  );
  const { page, takeProblems } = await openTab();
  await page.goto(origin);
  await page.$eval('elm-popup', async (popup) => {
    popup.showModal();
    while (!(await popup.updateComplete));
  });
  const warnings = takeProblems().map((text) => text.split('.')[0]);
  assert.deepEqual(warnings, ['Lit is in dev mode']);
});
