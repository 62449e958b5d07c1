// A page loses its server after it has loaded, and then gets it back. It needs `npm run build` first.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import * as vite from 'vite';
import { firefoxOptions } from '../../../.config/browsers.mjs';
import { chromiumOptions } from '../../../.config/chromium.mjs';
import { fixture } from '../../archive/test/support/files.js';
import { enterScratch, writeFiles } from './support/edje.js';
import { installTarball } from './support/install.js';
import { serve } from './support/site.js';

const root = enterScratch();
installTarball(root);

const pageFor = (library) => `<!doctype html><script type="module">
  import { EdjeObject, loadEdje } from '${library}';
  window.tryTheme = (url) => loadEdje(url).then((file) => new EdjeObject(file, 'plain').group, (error) => error.code);
</script>`;
writeFiles({
  'plain.html': pageFor('./node_modules/elementary-dom/dist/browser/edje.js'),
  'index.html': pageFor('elementary-dom/edje'),
  'theme.edjz': fixture('format-1.edjz'),
});
await vite.build({ root, base: './', configFile: false, logLevel: 'silent', build: { outDir: join(root, 'app') } });

let isRefused = () => false;
const origin = await serve(root, (request, response, next) =>
  request.url.includes('.js') && isRefused(request.url) ? response.writeHead(503).end() : next(),
);

const refuseAll = () => true;

/** With this outage, a chunk comes at its second request, while a module that it imports fails at its first. */
function refuseEachOnce() {
  const seen = new Set();
  return (url) => !seen.has(url.split('?')[0]) && seen.add(url.split('?')[0]);
}

const LAUNCH_OPTIONS = { chromium: chromiumOptions, firefox: firefoxOptions };
const browsers = (process.env.BROWSERS || 'chromium').split(',').filter((name) => name in LAUNCH_OPTIONS);

for (const name of browsers) {
  test(`a theme loads after an outage in ${name}, with a bundler and without`, async (t) => {
    const browser = await puppeteer.launch(await LAUNCH_OPTIONS[name]());
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.setCacheEnabled(false);
    const tryTheme = () => page.evaluate(() => window.tryTheme('/theme.edjz'));

    for (const path of ['plain.html', 'app/']) {
      for (const outage of [refuseAll, refuseEachOnce()]) {
        await page.goto(`${origin}/${path}`);
        isRefused = outage;
        const during = await tryTheme();
        if (outage === refuseAll) assert.equal(during, 'GENERIC');
        for (let more = 0; more < 3; more++) await tryTheme();
        isRefused = () => false;
        assert.equal(await tryTheme(), 'plain', `${path}, after ${outage}`);
      }
    }
  });
}
