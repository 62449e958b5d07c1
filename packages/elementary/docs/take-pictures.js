// Photographs each widget's first example into docs/widgets/images/, or those of the widgets that are named.
// It runs the sources, after `npm run build:themes`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../.config/chromium.mjs';
import { SOURCES, widgetFiles } from '../build/widgets.js';
import { examplesOf, firstExample } from './examples.js';

const ROOT = join(import.meta.dirname, '../../..');
const MARGIN = 8;
const PAGE = `<!doctype html><html lang="en"><style>
  body { margin: 70px 50px; font: 15px/1.4 Inter, system-ui; caret-color: transparent; --edje-focus: transparent }
</style><body>`;

/** What shows only after the user's action, and how to bring it up. Others are opened by their button, if they have one. */
const OPENERS = {
  combobox: (page) => page.focus('elm-combobox').then(() => page.keyboard.press('ArrowDown')),
  hoversel: (page) => page.click('elm-hoversel >>> #control'),
  tooltip: (page) => page.hover('elm-button'),
};

/** A script element that `innerHTML` makes never runs, but a copy of it does. */
async function show(markup) {
  // The focus would move on from the last example into this one.
  document.activeElement.blur();
  document.body.innerHTML = markup;
  for (const script of document.body.querySelectorAll('script')) {
    script.replaceWith(Object.assign(document.createElement('script'), { text: script.text }));
  }
  await Promise.all([...document.body.querySelectorAll('*')].map((element) => element.ready));
}

/** Cuts away the border that has the colour of the first pixel. */
function trim(image) {
  const { width, height, data } = image;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let at = 0; at < width * height; at++) {
    if (data.readUInt32BE(at * 4) === data.readUInt32BE(0)) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  if (left > right) throw new Error('The example shows nothing.');
  [left, top] = [Math.max(0, left - MARGIN), Math.max(0, top - MARGIN)];
  [right, bottom] = [Math.min(width, right + MARGIN + 1), Math.min(height, bottom + MARGIN + 1)];
  const trimmed = new PNG({ width: right - left, height: bottom - top });
  PNG.bitblt(image, trimmed, left, top, trimmed.width, trimmed.height, 0, 0);
  return trimmed;
}

/** Waits until two pictures in a row are alike. What never stops moving is taken as it is. */
async function photograph(page) {
  let last;
  for (let tries = 0; tries < 5; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const bytes = Buffer.from(await page.screenshot());
    if (last?.equals(bytes)) break;
    last = bytes;
  }
  return PNG.sync.write(trim(PNG.sync.read(last)), { colorType: 2, deflateStrategy: 0 });
}

/** Answers from the checkout, so that no server is needed. */
function answer(request) {
  const { protocol, pathname } = new URL(request.url());
  if (protocol !== 'http:') return request.continue();
  if (pathname === '/custom.edc')
    return request.respond({ body: readFileSync(join(ROOT, 'themes/custom/custom.edc')) });
  return request.respond({ body: PAGE, contentType: 'text/html' });
}

const entryPoints = [join(SOURCES, 'index.ts')];
const { outputFiles } = await build({ entryPoints, bundle: true, target: 'es2022', write: false, logLevel: 'error' });
const all = Object.keys(widgetFiles('index.ts')).filter((name) => examplesOf(name)[`elm-${name}`]);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const browser = await puppeteer.launch(await chromiumOptions());
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 520, height: 440 });
  await page.setRequestInterception(true);
  page.on('request', answer);
  page.on('console', (message) => console.warn(message.text()));
  await page.goto('http://localhost/');
  await page.evaluate(`${outputFiles[0].text};0`);
  for (const name of names) {
    await page.mouse.move(0, 0);
    await page.evaluate(show, firstExample(name));
    await (OPENERS[name]?.(page) ?? (await page.$('[popovertarget], [commandfor]'))?.click());
    writeFileSync(join(ROOT, `docs/widgets/images/${name}.png`), await photograph(page));
  }
} finally {
  await browser.close();
}
