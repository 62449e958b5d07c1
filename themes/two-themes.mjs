// Photographs two-themes.html into docs/images/two-themes.png. Run `npm run build` first.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../.config/chromium.mjs';

const ROOT = join(import.meta.dirname, '..');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

/** Answers from the checkout, so that no server is needed. */
async function answer(request) {
  if (!request.url().startsWith('http:')) return request.continue();
  const { pathname } = new URL(request.url());
  const body = await readFile(join(ROOT, pathname)).catch(() => undefined);
  return request.respond(body ? { body, contentType: TYPES[extname(pathname)] } : { status: 404 });
}

async function untilDrawn() {
  await Promise.all([...document.querySelectorAll('elm-theme')].map((side) => side.ready));
  await Promise.all([...document.querySelectorAll('elm-theme *')].map((widget) => widget.edje?.ready));
  await new Promise((resolve) => setTimeout(resolve, 500));
}

const browser = await puppeteer.launch(await chromiumOptions());
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1120, height: 800, deviceScaleFactor: 2 });
  await page.setRequestInterception(true);
  page.on('request', answer);
  await page.goto('http://localhost/themes/two-themes.html');
  await page.evaluate(untilDrawn);
  const body = await page.$('body');
  await body.screenshot({ path: join(ROOT, 'docs/images/two-themes.png') });
} finally {
  await browser.close();
}
