import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { preview } from 'vite';
import { chromiumOptions } from '../../.config/chromium.mjs';

export const ROOT = join(import.meta.dirname, '../..');

/** A page of Chromium, and a server of the static Storybook. Both close when the test file ends. */
export async function start() {
  const build = { outDir: 'storybook-static' };
  const server = await preview({
    root: ROOT,
    configFile: false,
    appType: 'mpa',
    build,
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await puppeteer.launch({
    ...(await chromiumOptions()),
    defaultViewport: { width: 1200, height: 800 },
  });
  after(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  const [address] = server.resolvedUrls.local;

  const problems = [];
  page.on('pageerror', (error) => problems.push(error.stack ?? String(error)));
  page.on('console', (message) => {
    const isOurs = message.text().startsWith('[elementary-dom');
    if (message.type() === 'error' || isOurs) problems.push(`${message.text()} ${message.location().url ?? ''}`);
  });

  return {
    page,
    address,
    /** Takes the errors, and our own warnings, that the console has had since the last call. */
    takeProblems: () => problems.splice(0),
    async open(id, selector, globals = '') {
      await page.goto(`${address}iframe.html?id=${id}&globals=${globals}`);
      return page.waitForSelector(selector, { visible: true });
    },
  };
}

/** Waits until `read` gives `expected`, and fails with the last difference if it never does. */
export async function eventually(read, expected = true) {
  for (const deadline = Date.now() + 15_000; ; await sleep(20)) {
    try {
      const value = await read();
      return expected instanceof RegExp ? assert.match(value, expected) : assert.deepEqual(value, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** A new folder with each file of `{ path: contents }`, which is removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'elementary-'));
  after(() => rmSync(folder, { recursive: true }));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

export const textOf = (page, selector) =>
  page.$eval(selector, (element) => element.textContent.replace(/\s+/g, ' ').trim());

/** Selects all that a field holds, and types over it. */
export async function retype(page, selector, text) {
  await page.click(selector, { count: 3 });
  await page.keyboard.type(text);
}

/** Drags a file or a folder from the desktop to the middle of the page. */
export async function dropFile(page, path) {
  const session = await page.createCDPSession();
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
}
