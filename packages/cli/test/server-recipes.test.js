// Runs the recipes of docs/server.md, and `edje render`, on the packed package. It needs `npm run build` first.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import * as vite from 'vite';
import { pages } from './docs/manual.js';
import { edje, enterScratch, writeFiles } from './support/edje.js';
import { installTarball, ROOT } from './support/install.js';
import { openTab, serve } from './support/site.js';

const root = enterScratch();
const installed = installTarball(root);
for (const name of ['react', 'react-dom', 'vue']) symlinkSync(join(ROOT, 'node_modules', name), `node_modules/${name}`);
copyFileSync(join(installed, 'dist/themes/custom.edc'), 'custom.edc');
const recipes = pages
  .find(({ path }) => path === 'docs/server.md')
  .examples.filter(({ language }) => language === 'js');
writeFiles(Object.fromEntries(recipes.map(({ name, code }) => [name, code])));
const origin = await serve(root);
const { page, takeProblems } = await openTab();

const boxes = () =>
  page.$$eval('elm-button, elm-check', (all) => all.map((one) => one.getBoundingClientRect().toJSON()));

/** Opens a page with script off and then on. Its widgets must be drawn both times, in the same places. */
async function expectTakeover(address) {
  await page.setJavaScriptEnabled(false);
  await page.goto(address);
  assert.ok(await page.$('elm-button >>> [part~=elm-text]'));
  const before = await boxes();
  await page.setJavaScriptEnabled(true);
  await page.goto(address);
  await page.waitForFunction(() => document.querySelector('elm-button').edje);
  assert.deepEqual(await boxes(), before);
}

test('each recipe is a file that a test here uses', () => {
  const framework = (name) => ['app', 'server', 'client'].map((role) => `${name}-${role}.js`);
  const names = recipes.map(({ name }) => name);
  assert.deepEqual(names, ['server.js', 'vite.config.js', ...framework('react'), ...framework('vue')]);
});

test('the Node server', async () => {
  const finder = createServer().listen(0, '127.0.0.1');
  await once(finder, 'listening');
  const { port } = finder.address();
  await once(finder.close(), 'close');
  const server = spawn(process.execPath, ['server.js'], { env: { ...process.env, PORT: port }, stdio: 'inherit' });
  after(() => server.kill());
  const address = `http://127.0.0.1:${port}/`;
  while (server.exitCode === null && !(await fetch(address).catch(() => false))) await pause(50);
  await expectTakeover(address);
  assert.deepEqual(takeProblems(), []);
});

test('Vite, in a build and in development', async () => {
  writeFiles({
    'index.html': `<!doctype html><elm-button theme-style="custom">Save</elm-button>
      <script type="module">import { theme } from 'elementary-dom';
        import custom from './custom.edc';
        theme.addExtension(custom);</script>`,
  });
  await vite.build({ root, base: './', logLevel: 'silent' });
  await expectTakeover(`${origin}/dist/`);
  assert.ok(await page.$('elm-button >>> [part~=badge]'));
  assert.deepEqual(takeProblems(), []);
  const server = await vite.createServer({ root, logLevel: 'silent', server: { middlewareMode: true, ws: false } });
  const html = await server.transformIndexHtml('/index.html', readFileSync('index.html', 'utf8'));
  await server.close();
  assert.match(html, /<template shadowrootmode="open".*elm\/button\/base\/custom/);
});

for (const name of ['react', 'vue']) {
  test(`${name} hydrates what it rendered, with no mismatch`, async () => {
    const { render } = await import(pathToFileURL(`${name}-server.js`));
    // Only the development builds report a mismatch.
    const flags = ['__VUE_OPTIONS_API__', '__VUE_PROD_DEVTOOLS__', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__'];
    const define = {
      'process.env.NODE_ENV': '"development"',
      ...Object.fromEntries(flags.map((flag) => [flag, 'true'])),
    };
    await build({
      entryPoints: [`${name}-client.js`],
      bundle: true,
      format: 'esm',
      outdir: 'built',
      define,
      absWorkingDir: root,
    });
    writeFiles({
      [`${name}.html`]: `<!doctype html>${await render()}<script type="module" src="built/${name}-client.js"></script>`,
    });
    await expectTakeover(`${origin}/${name}.html`);
    await page.click('elm-button');
    await page.waitForFunction(() => document.querySelector('elm-button').textContent === 'Clicked 1 times');
    assert.deepEqual(takeProblems(), []);
  });
}

test('edje render links its files, and finds those of an <elm-theme> from the page', async () => {
  writeFiles({
    'site/in.html': `<!doctype html><script type="module" src="/node_modules/elementary-dom/dist/browser/elementary.js"></script>
      <elm-theme extensions="../custom.edc"><elm-button theme-style="custom">Save</elm-button></elm-theme>`,
  });
  assert.equal((await edje('render', 'site/in.html', 'site/out.html', '--link', 'site/my files')).code, 0);
  assert.doesNotMatch(readFileSync('site/out.html', 'utf8'), /<style| style=/);
  assert.ok(readdirSync('site/my files').length > 0);
  await expectTakeover(`${origin}/site/out.html`);
  assert.deepEqual(takeProblems(), []);
});

test('edje render reads UTF-16, and writes UTF-8', async () => {
  const html = '\ufeff<elm-button>Café</elm-button>\r\n';
  const wide = () => Buffer.from(html, 'utf16le');
  writeFiles({ 'utf8.html': html, 'little.html': wide(), 'big.html': wide().swap16() });
  const rendered = async (name) => (await edje('render', name, 'out.html'), readFileSync('out.html', 'utf8'));
  const expected = await rendered('utf8.html');
  assert.match(expected, /^\ufeff<elm-button><template.*Café/s);
  for (const name of ['little.html', 'big.html']) {
    rmSync('out.html');
    assert.equal(await rendered(name), expected);
  }
});

test('edje render names what is wrong, and then writes nothing', async () => {
  writeFiles({ 'latin.html': Buffer.from('<p>caf\xe9', 'latin1'), 'plain.html': '<elm-button>Go</elm-button>' });
  for (const [args, code, message] of [
    [['nowhere.html', 'never.html'], 1, /"nowhere.html": there is no such file/],
    [['latin.html', 'never.html'], 1, /not in UTF-8/],
    [['plain.html', 'never.html', '--base', 'lost.edjz'], 1, /lost\.edjz/],
    [['plain.html', 'custom.edc'], 2, /is a theme, not a page/],
  ]) {
    const result = await edje('render', ...args);
    assert.match(result.errors, message);
    assert.equal(result.code, code);
  }
  assert.ok(!existsSync('never.html'));
});

test('undefined.css keeps the room of widgets that are not defined yet', async () => {
  const rows = ['button', 'check', 'radio', 'slider', 'entry', 'spinner', 'hoversel'].map(
    (name) => `<div><elm-${name}>Label</elm-${name}></div>`,
  );
  const sized = ['entry label="Name" hint="Help"', 'entry multiline', 'combobox', 'multibuttonentry', 'genlist'];
  rows.push(...sized.map((tag) => `<div><elm-${tag} class="sized"></elm-${tag.split(' ')[0]}></div>`));
  const html = `<!doctype html><link rel="stylesheet" href="/node_modules/elementary-dom/dist/themes/undefined.css">
    <body style="font: 16px sans-serif">${rows.join('')}<elm-popup>Closed</elm-popup>`;
  writeFiles({ 'undefined.html': html });
  await page.goto(`${origin}/undefined.html`);
  const heights = () => page.$$eval('body, div', (all) => all.map(({ offsetHeight }) => offsetHeight));
  const widths = () => page.$$eval('.sized', (all) => all.map(({ offsetWidth }) => offsetWidth));
  const [before, widthsBefore] = [await heights(), await widths()];
  await page.evaluate(() =>
    import('/node_modules/elementary-dom/dist/browser/elementary.js').then(() => new Promise(requestAnimationFrame)),
  );
  const moves = (await heights()).map((height, index) => Math.abs(height - before[index]));
  assert.ok(moves[0] <= 8 && moves.slice(1).every((move) => move <= 2), `Heights changed by ${moves}.`);
  assert.deepEqual(await widths(), widthsBefore);
});
