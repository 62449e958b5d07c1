// Times a downloaded .edj until its button is on screen in Chromium, with dist/browser/edje.js.
// Usage: node packages/archive/bench/open-edj.js [FILE.edj [GROUP [SCREENSHOT.png]]]
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../.config/chromium.mjs';

const [path = '/usr/share/elementary/themes/default.edj', group = 'elm/button/base/default', screenshot] =
  process.argv.slice(2);
const RUNS = 7;
const TARGET_MS = 300;
const DIST = join(import.meta.dirname, '../../../dist/browser');

const scripts = readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith('.js'));
const files = new Map([
  ['/', ['text/html', '<!doctype html><div style="width: 160px; height: 40px"></div>']],
  ['/theme.edj', ['application/octet-stream', readFileSync(path)]],
  ...scripts.map((name) => [`/${name}`, ['text/javascript', readFileSync(join(DIST, name))]]),
]);
const server = createServer(({ url }, response) => {
  const [type, content] = files.get(url) ?? ['text/plain'];
  response.writeHead(content ? 200 : 404, { 'content-type': type }).end(content);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

async function download() {
  window.library = await import('/edje.js');
  window.bytes = await (await fetch('/theme.edj')).arrayBuffer();
}

/** Runs in a new page, so the time includes fetching and compiling every lazy chunk. */
async function show(group) {
  const { loadEdje, EdjeObject } = window.library;
  const start = performance.now();
  const file = await loadEdje(window.bytes);
  const opened = performance.now() - start;
  const edje = new EdjeObject(file, group);
  const label = edje.part('elm.text');
  if (label) label.text = 'Button';
  edje.emit('elm,state,text,visible', 'elm');
  edje.mount(document.querySelector('div'));
  await edje.ready;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const shown = performance.now() - start;

  const isRead = (owner, key) => 'value' in Object.getOwnPropertyDescriptor(owner, key);
  const share = (list, test) => `${list.filter(test).length} of ${list.length}`;
  const groups = share(Object.keys(file.groups), (name) => isRead(file.groups, name));
  const images = share([...file.images], (image) => isRead(image, 'asset'));
  return { opened, shown, groups, images };
}

const browser = await puppeteer.launch(await chromiumOptions());
const runs = [];
try {
  while (runs.length < RUNS) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate(download);
    // A new browser context is still starting up for a while, on the same cores.
    await delay(1000);
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const run = await page.evaluate(show, group);
    const { metrics } = await session.send('Performance.getMetrics');
    runs.push({ ...run, cpu: metrics.find(({ name }) => name === 'TaskDuration').value * 1000 });
    if (screenshot && runs.length === RUNS) await (await page.$('div')).screenshot({ path: screenshot });
    await context.close();
  }
} finally {
  await browser.close();
  server.close();
}

const median = (key) => Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]);
console.log(`Opened after ${median('opened')} ms, shown after ${median('shown')} ms (medians of ${RUNS} cold pages)`);
console.log(`The page's main thread used ${median('cpu')} ms of CPU time`);
console.log(`The target is ${TARGET_MS} ms. Decoded: ${runs[0].groups} groups, ${runs[0].images} images`);
