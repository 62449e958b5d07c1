// Installs the peers, bundles each library, and opens a fresh page of it for every measurement.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../.config/chromium.mjs';
import { bundle, importsOf, ROOT } from './bundle.js';
import { LIBRARIES, OURS, PEER_PACKAGES, PLAIN } from './libraries.js';

const OUR_API = `
  import { theme } from 'elementary-dom/theme';
  import { EdjeObject, loadEdje } from 'elementary-dom/edje';
  const loadLists = () => Promise.all([import('elementary-dom/genlist'), import('elementary-dom/gengrid')]);
  window.api = { theme, EdjeObject, loadEdje, loadLists };`;

const STYLE = `
  body { font: 14px sans-serif }
  #stage { width: 1000px }
  .stretched > * { display: flex !important; width: 100% !important }
  .stretched > label > * { flex: 1 }`;

function installPeers() {
  const folder = join(tmpdir(), 'elementary-dom-bench-peers');
  const stamp = join(folder, 'installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === PEER_PACKAGES.join()) return folder;
  console.error(`Installing the peers in ${folder}`);
  mkdirSync(folder, { recursive: true });
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--silent', '--prefix', folder];
  execFileSync('npm', ['install', ...flags, ...PEER_PACKAGES], {
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  writeFileSync(stamp, PEER_PACKAGES.join());
  return folder;
}

async function buildSite(name) {
  const { imports, around = '$' } = LIBRARIES[name];
  const folder = name === OURS || name === PLAIN ? ROOT : installPeers();
  const { gzipped } = await bundle(importsOf(imports), folder);
  const { files } = await bundle(importsOf(imports) + (name === OURS ? OUR_API : ''), folder);
  const css = files.has('app.css') ? '<link rel="stylesheet" href="app.css">' : '';
  const body = around.replace('$', '<div id="stage"></div>');
  files.set(
    'index.html',
    `<!doctype html>${css}<style>${STYLE}</style><script type="module" src="app.js"></script>${body}`,
  );
  files.set('page.js', readFileSync(join(import.meta.dirname, 'page.js')));
  return { files, gzipped };
}

export async function startPages(names) {
  const sites = [];
  for (const name of names) sites.push(await buildSite(name));
  const server = createServer((request, response) => {
    const [, site, file] = request.url.split('/');
    const type = { js: 'javascript', css: 'css' }[file?.split('.').at(-1)] ?? 'html';
    const body = sites[site]?.files.get(file);
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': `text/${type}` }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await puppeteer.launch({ ...(await chromiumOptions()), protocolTimeout: 600_000 });

  /** Gives `measure` a new page of a library, and a function that runs one of page.js's steps in it. */
  async function inPage(name, measure) {
    const page = await browser.newPage();
    await page.setViewport({ width: 1100, height: 800 });
    await page.goto(`http://127.0.0.1:${server.address().port}/${names.indexOf(name)}/index.html`);
    const session = await page.createCDPSession();
    const stamps = {};
    session.on('Performance.metrics', ({ title, metrics }) => {
      stamps[title] = metrics.find((metric) => metric.name === 'ThreadTime').value;
    });
    await session.send('Performance.enable');

    async function step(called, ...args) {
      const result = await page.evaluate(
        async (url, key, given) => (await import(url))[key](...given.map((one) => (one === 'api' ? window.api : one))),
        new URL('page.js', page.url()).href,
        called,
        args,
      );
      // The answer to this comes after the stamps' own reports.
      await session.send('Performance.getMetrics');
      return result === 'timed' ? (stamps.end - stamps.start) * 1000 : result;
    }
    return measure(step, page).finally(() => page.close());
  }

  return {
    inPage,
    version: await browser.version(),
    gzippedOf: (name) => sites[names.indexOf(name)].gzipped,
    close: () => browser.close().then(() => server.close()),
  };
}
