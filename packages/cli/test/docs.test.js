// Runs the manual's examples in Chromium, against the packed package. It needs `npm run build` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { filesFor, isMarkup, MARKUP_PAGE } from './docs/example-page.js';
import { pages } from './docs/manual.js';
import { toolFor } from './docs/test-tools.js';
import { entriesOf } from './public-api/describe.js';
import { edje, enterScratch, writeFiles } from './support/edje.js';
import { installTarball, ROOT } from './support/install.js';
import { openTab, serve } from './support/site.js';

const RUN = ['edc', 'html', 'js', 'jsx'];
const NOT_CODE_FOR_A_PAGE = ['sh', 'json', 'css', 'c', 'text', 'mermaid'];
/** How many examples of each page say `<!-- not run: WHY -->`. */
const EXCUSED = { 'docs/frameworks.md': 2 };

const root = enterScratch();
const installed = installTarball(root);
const { default: plugin } = await import(pathToFileURL(join(installed, 'dist/esm/rollup.js')));

// The files that examples name and do not show.
const source = readFileSync(new URL('docs/page.edc', import.meta.url));
writeFiles({ 'page.edc': source });
await edje('build', '--strict', 'page.edc');
const picture = readFileSync(join(ROOT, 'packages/edc/test/cases/files/small.png'));
const GIVEN = {
  ...Object.fromEntries(['a.edjz', 'dark.edjz'].map((name) => [name, readFileSync('page.edjz')])),
  'b.edc': source,
  'custom.edc': readFileSync(join(installed, 'dist/themes/custom.edc')),
  'default.edj': readFileSync(join(ROOT, 'packages/archive/test/fixtures/zlib.edj')),
  'a.png': picture,
  'logo.png': picture,
};

/** An .edc that a script imports goes through the bundler plugin. */
async function compileImports(request, response, next) {
  if (!request.url.endsWith('.edc') || request.headers['sec-fetch-dest'] !== 'script') return next();
  const context = { meta: { watchMode: false }, addWatchFile() {}, warn: assert.fail, error: assert.fail };
  const { code } = await plugin({ inlineLimit: Infinity }).load.call(context, join(root, request.url));
  response.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
}

writeFiles({ ...GIVEN, ...MARKUP_PAGE });
const origin = await serve(root, compileImports);
const { page: tab, takeProblems } = await openTab();

/** Waits for all that is loading, and names the widgets that nothing has registered. */
async function settle() {
  await Promise.all([...document.querySelectorAll('script[src]')].map(({ src }) => import(src)));
  const elements = [...document.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('elm-'));
  await Promise.all(elements.map(async (element) => (await element.ready, element.edje?.ready)));
  await new Promise(requestAnimationFrame);
  return elements.filter((element) => !element.matches(':defined')).map(({ localName }) => `<${localName}> is unknown`);
}

/** A script element that `innerHTML` makes never runs, but a copy of it does. */
async function showMarkup(markup) {
  await import('/markup.js');
  document.body.innerHTML = markup;
  for (const script of document.body.querySelectorAll('script')) {
    script.replaceWith(Object.assign(document.createElement('script'), { text: script.text }));
  }
}

/** These follow one another in one page, since most of a page's time goes into loading the widgets. */
async function runMarkup({ code }) {
  if (!tab.url().endsWith('/markup.html')) await tab.goto(`${origin}/markup.html`);
  await tab.evaluate(showMarkup, code);
  assert.deepEqual([...(await tab.evaluate(settle)), ...takeProblems()], []);
}

async function run(example, examples) {
  if (isMarkup(example)) return runMarkup(example);
  const tool = toolFor(example);
  if (tool) return assert.deepEqual(await tool(example.code, examples.find(isMarkup).code, { root, origin }), []);
  if (/\.config\.js$/.test(example.name)) {
    writeFiles({ [example.name]: example.code });
    const { default: config } = await import(pathToFileURL(example.name));
    return assert.ok(config.plugins.some(({ name }) => name === 'edje'));
  }
  const files = await filesFor(example, examples, entriesOf(installed));
  const named = examples.filter(({ name, language }) => name && language === 'edc');
  writeFiles({ ...GIVEN, ...Object.fromEntries(named.map(({ name, code }) => [name, code])), ...files });
  takeProblems();
  await tab.goto(`${origin}/example.html`);
  assert.deepEqual([...(await tab.evaluate(settle)), ...takeProblems()], []);
  if (example.language === 'edc' && example.code.includes('"elm/')) {
    const { code, errors, out } = await edje('check', '--strict', 'example.edc');
    assert.equal(code, 0, errors + out);
  }
}

// server-recipes.test.js runs that page's examples, which are programs for Node.
const cases = pages
  .filter(({ path }) => path !== 'docs/server.md')
  .flatMap(({ examples }) => {
    const runnable = examples.filter(({ language, excuse }) => !excuse && !NOT_CODE_FOR_A_PAGE.includes(language));
    return runnable.map((example) => ({ example, runnable }));
  });

for (const { example, runnable } of cases.toSorted((one, other) => isMarkup(other.example) - isMarkup(one.example))) {
  test(`the ${example.language} at ${example.place} runs with no error or warning`, () => {
    assert.ok(RUN.includes(example.language), 'Nothing runs this language. Put <!-- not run: WHY --> before it.');
    return run(example, runnable);
  });
}

test('no more examples are excused than before', () => {
  const counts = pages.map(({ path, examples }) => [path, examples.filter(({ excuse }) => excuse).length]);
  assert.deepEqual(Object.fromEntries(counts.filter(([, count]) => count > 0)), EXCUSED);
});
