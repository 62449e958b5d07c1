// Photographs the application into docs/images/mail.png. Run `npm run build:themes` first.
// It needs the font Inter and the program pngquant, which Debian has as fonts-inter and pngquant.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { context } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../.config/chromium.mjs';

const ROOT = join(import.meta.dirname, '../../..');
const WINDOWS = [
  { width: 1040, theme: 'default', state: {} },
  { width: 360, theme: 'default', state: { isDark: true } },
  { width: 360, theme: 'panel', state: { isReading: true } },
  { width: 1040, theme: 'panel', state: { isDark: true } },
];
const PAGE = `<!doctype html>
<html lang="en">
<link rel="stylesheet" href="mail.css" />
<style>
  body { display: flex; flex-wrap: wrap; gap: 20px; width: 1420px; margin: 0; padding: 2px; }
  mail-client { height: 620px; overflow: hidden; border-radius: 14px; box-shadow: 0 0 0 1px #8888; }
</style>
<body><script type="module" src="mail.js"></script>`;

async function showWindows(windows) {
  for (const { width, theme, state } of windows) {
    const client = document.createElement('mail-client');
    client.style.width = `${width}px`;
    client.state.set(state);
    await client.themes.choose(theme);
    document.body.append(client);
  }
  await new Promise((resolve) => setTimeout(resolve, 2000));
  document.activeElement.blur();
}

// The bundle is served from memory, beside the built themes.
const bundler = await context({
  stdin: {
    contents: "import '@elementary-dom/elementary'; import './mail-client.ts';",
    resolveDir: import.meta.dirname,
  },
  outfile: join(ROOT, 'dist/mail.js'),
  write: false,
  bundle: true,
  format: 'esm',
  target: 'es2022',
});
const browser = await puppeteer.launch(await chromiumOptions());
try {
  const { port } = await bundler.serve({ host: '127.0.0.1', port: 0, servedir: join(ROOT, 'dist') });
  const page = await browser.newPage();
  await page.setViewport({ width: 1424, height: 1264 });
  await page.goto(`http://127.0.0.1:${port}/`);
  await page.setContent(PAGE);
  await page.evaluate(showWindows, WINDOWS);
  const input = await page.screenshot({ omitBackground: true });
  // With a palette, the file is about a third of the size.
  writeFileSync(join(ROOT, 'docs/images/mail.png'), execFileSync('pngquant', ['--speed', '1', '-'], { input }));
} finally {
  await Promise.all([browser.close(), bundler.dispose()]);
}
