// The ways in that the README shows, in an empty folder with only the packed package. It needs `npm run build` first.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as vite from 'vite';
import { elementsOf, exportsOf } from './public-api/describe.js';
import { enterScratch, writeFiles } from './support/edje.js';
import { installTarball } from './support/install.js';
import { openTab, serve } from './support/site.js';

const root = enterScratch();
const installed = installTarball(root);
const EDJE = join(root, 'node_modules/.bin/edje');
const origin = await serve(root);
const { page, takeProblems } = await openTab();
copyFileSync(join(installed, 'dist/themes/custom.edc'), 'custom.edc');

const pageWith = (script) => `<!doctype html>
  <script type="module">${script}; document.title = 'Loaded';</script>
  <elm-button style="custom" onclick="this.dataset.clicks++" data-clicks="0">Save</elm-button>`;

async function useCustomButton(address) {
  await page.goto(address);
  await page.waitForFunction(() => document.title === 'Loaded');
  const button = await page.$('elm-button');
  const clicked = (count) => page.waitForSelector(`[data-clicks="${count}"]`);
  assert.equal(await button.evaluate(async ({ edje }) => (await edje.ready, edje.group)), 'elm/button/base/custom');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await clicked(1);
  await page.keyboard.press('Space');
  await clicked(2);
  await button.click();
  await clicked(3);
  await page.waitForFunction(({ edje }) => edje.part('badge').state.name === 'hover', {}, button);
  await page.mouse.move(400, 400);
  assert.deepEqual(takeProblems(), []);
}

for (const name of ['custom.edc', 'custom.edjz']) {
  test(`a page with no bundler shows ${name}, and its button works by keyboard and mouse`, async () => {
    if (name.endsWith('.edjz')) execFileSync(EDJE, ['build', '--strict', 'custom.edc']);
    const script = `import { theme } from './node_modules/elementary-dom/dist/browser/elementary.js';
      await theme.addExtension('${name}')`;
    writeFiles({ [`${name}.html`]: pageWith(script) });
    await useCustomButton(`${origin}/${name}.html`);
  });
}

test('the builds for a page with no bundler export what the others do', async () => {
  for (const name of ['elementary', 'edje']) {
    const address = `${origin}/node_modules/elementary-dom/dist/browser/${name}.js`;
    const found = await page.evaluate(`import('${address}').then(Object.keys)`);
    assert.deepEqual(found, await exportsOf(installed, `dist/esm/${name}.js`));
  }
});

writeFiles({
  'index.html': pageWith(`import { theme } from 'elementary-dom';
    import custom from './custom.edc';
    await theme.addExtension(custom)`),
  'vite.config.js': `import edje from 'elementary-dom/rollup';
    export default { plugins: [edje()] };`,
});

test('a built Vite app imports an .edc, and has every widget', async () => {
  await vite.build({ root, base: './', logLevel: 'silent' });
  await useCustomButton(`${origin}/dist/`);
  const tags = elementsOf(installed).map(({ tagName }) => tagName);
  assert.deepEqual(await page.evaluate((all) => all.filter((tag) => !customElements.get(tag)), tags), []);
});

test("that app runs under Vite's development server", async (t) => {
  const server = await vite.createServer({ root, logLevel: 'silent', server: { host: '127.0.0.1', port: 0 } });
  t.after(() => page.goto('about:blank').then(() => server.close()));
  await server.listen();
  await useCustomButton(server.resolvedUrls.local[0]);
});

const partShown = (name) => page.waitForSelector(`>>> [part~="${name}"]`, { visible: true });

test('`edje play` shows what `edje new` wrote, and then each edit', async (t) => {
  execFileSync(EDJE, ['new', 'button', 'mine']);
  const player = spawn(EDJE, ['play', 'mine.edc'], { stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => player.kill());
  const { value: said } = await player.stdout.iterator({ destroyOnReturn: false }).next();
  assert.match(String(said), /http:/);
  await page.goto(/http:\S+/.exec(said)[0]);
  await partShown('elm-text');

  const mark = 'parts { rect { "added"; desc { color: "#ff00ff"; } }';
  writeFiles({ 'mine.edc': readFileSync('mine.edc', 'utf8').replace('parts {', mark) });
  await partShown('added');
  assert.deepEqual(takeProblems(), []);
});
