// These tests weigh every script that Chromium fetches while a page is used. They need `npm run build` first.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openTab, serve } from '../../cli/test/support/site.js';
import { bundle, importsOf } from '../bench/bundle.js';

const BUTTON = { entries: ['button'], html: '<elm-button>Save</elm-button>', budget: 52_000 };
const FORM = {
  entries: ['button', 'check', 'slider', 'radio', 'entry', 'hoversel', 'toolbar'],
  html: `<form>
    <elm-toolbar><elm-toolbar-item icon="home">Home</elm-toolbar-item></elm-toolbar>
    <elm-entry name="name" label="Name"></elm-entry>
    <elm-check name="news">News</elm-check>
    <elm-radio name="size" value="large">Large</elm-radio>
    <elm-slider name="volume">Volume</elm-slider>
    <elm-button type="button">Save</elm-button>
    <elm-hoversel name="fruit" label="Fruit">
      <elm-hoversel-item value="apple">Apple</elm-hoversel-item>
      <elm-hoversel-item value="pear">Pear</elm-hoversel-item>
    </elm-hoversel>
  </form>`,
  budget: 147_000,
};

let site;
const origin = await serve(import.meta.dirname, (request, response, next) => {
  const name = request.url.slice(1);
  if (name === '') return response.setHeader('content-type', 'text/html').end(site.html);
  if (!site.files.has(name)) return next();
  site.fetchedBytes += gzipSync(site.files.get(name), { level: 9 }).length;
  response.setHeader('content-type', 'text/javascript').end(site.files.get(name));
});
const { page, takeProblems } = await openTab();
await page.setCacheEnabled(false);

const drawn = () =>
  page.$$eval('*', async (elements) => void (await Promise.all(elements.map((element) => element.ready))));

async function open({ entries, html }) {
  const source = importsOf(entries.map((name) => `elementary-dom/${name}`));
  const { files, gzipped } = await bundle(
    `${source}\nimport { theme } from 'elementary-dom/button'; window.theme = theme;`,
  );
  site = { files, fetchedBytes: 0, html: `<!doctype html><script type="module" src="app.js"></script>${html}` };
  await page.goto(origin);
  await drawn();
  return gzipped;
}

async function checkSize(t, { budget }, bytesAtStart) {
  await drawn();
  t.diagnostic(`${site.fetchedBytes} bytes gzipped`);
  assert.deepEqual(takeProblems(), []);
  assert.equal(site.fetchedBytes, bytesAtStart, 'nothing is fetched on demand');
  assert.ok(site.fetchedBytes <= budget, `it takes ${site.fetchedBytes} bytes gzipped, and may take ${budget}`);
}

test('a lone button stays within its size budget', async (t) => {
  const bytesAtStart = await open(BUTTON);
  await page.click('elm-button');
  await checkSize(t, BUTTON, bytesAtStart);
});

test('a form stays within its size budget while it is filled in', async (t) => {
  const bytesAtStart = await open(FORM);
  await page.click('elm-entry');
  await page.keyboard.type('Ada');
  for (const name of ['toolbar-item', 'check', 'radio', 'slider', 'button', 'hoversel'])
    await page.click(`elm-${name}`);
  await drawn();
  for (const key of ['End', 'Enter']) await page.keyboard.press(key);
  const { name, news, size, fruit } = await page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
  assert.deepEqual({ name, news, size, fruit }, { name: 'Ada', news: 'on', size: 'large', fruit: 'pear' });
  await checkSize(t, FORM, bytesAtStart);
});

test('a size hint that a style sheet cannot follow fetches the DOM view, which draws as if it had been there', async () => {
  const swallowWithHint = () =>
    page.$eval('elm-button', async ({ edje, shadowRoot }) => {
      edje.part('elm.swallow.content').swallow(document.createElement('div'), { max: { width: 10, height: 10 } });
      await edje.ready;
      return [...shadowRoot.querySelectorAll('*')].map((element) => JSON.stringify(element.getBoundingClientRect()));
    });
  const bytesWithView = await open({ ...BUTTON, entries: ['edje', 'button'] });
  const expected = await swallowWithHint();
  assert.equal(site.fetchedBytes, bytesWithView);

  const bytesWithoutView = await open(BUTTON);
  assert.deepEqual(await swallowWithHint(), expected);
  assert.ok(site.fetchedBytes > bytesWithoutView);
  assert.deepEqual(takeProblems(), []);
});

test('a theme that needs the solver is drawn on a page that has imported only a widget', async () => {
  const theme = `collections { group { "elm/button/base/default"; data.item: "web.layout" "script"; min: 123 45;
    parts { text { "elm.text"; desc { color: 0 0 0 255; text { font: "Sans"; size: 10; } } } }
  } }`;
  await open(BUTTON);
  await page.evaluate((source) => window.theme.addOverlay(new Blob([source])), theme);
  await drawn();
  const size = await page.$eval('elm-button', (button) => [button.offsetWidth, button.offsetHeight]);
  assert.deepEqual(size, [123, 45]);
  assert.deepEqual(takeProblems(), []);
});
