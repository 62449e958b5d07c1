// Our side: the project's compiler, and its browser build in Chromium.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { chromiumOptions } from '../.config/chromium.mjs';
import { searchFlags } from './efl.js';
import { fontEnvironment, readRealFont } from './fonts.js';

const ROOT = join(import.meta.dirname, '..');
const COMMAND = join(ROOT, 'dist/esm/cli.js');
/** The canvas, and the group's place on it, are as in probe.c. */
const VIEWPORT = { width: 640, height: 640 };
const ORIGIN = 40;
const SECONDS_FOR_A_CASE = 20;

export const isBuilt = () => existsSync(COMMAND) && existsSync(join(ROOT, 'dist/browser/edje.js'));

/** Runs `edje build`, and throws its first error. */
export function compile(source, output) {
  const args = [COMMAND, 'build', ...searchFlags(source), source, output];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status === 0) return;
  const firstError = stderr.split('\n').find((line) => /error/i.test(line));
  throw new Error(`edje build: ${firstError ?? `exit ${status}`}`);
}

/** Plays cases in a tab of Chromium. Call `start`, then `load` for each theme, and `close` at the end. */
export class BrowserPlayer {
  #server;
  #browser;
  #page;
  #themePath;
  #themeBytes;
  #carriesFont;
  #pagePath;

  constructor({ font } = {}, pagePath = 'page.html') {
    this.#pagePath = pagePath;
    this.#carriesFont = font === 'carried';
  }

  async start() {
    const { executablePath, args } = await chromiumOptions();
    const env = fontEnvironment();
    this.#browser = await puppeteer.launch({ executablePath, env, args: [...args, '--disable-lcd-text'] });
    const files = sirv(ROOT, { dev: true });
    this.#server = createServer((request, response) => {
      if (request.url.startsWith('/theme.')) response.end(this.#themeBytes);
      else if (/^\/(Regular|Bold)\.ttf$/.test(request.url)) response.end(readRealFont(request.url));
      else files(request, response);
    });
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
  }

  async close() {
    this.#server?.close().closeAllConnections();
    await this.#browser?.close();
  }

  /** Opens a theme in a new tab. */
  async load(path) {
    this.#themePath = path;
    this.#themeBytes = readFileSync(path);
    await this.#page?.close();
    this.#page = await this.#browser.newPage();
    await this.#page.setViewport(VIEWPORT);
    await this.#page.goto(`http://127.0.0.1:${this.#server.address().port}/conformance/${this.#pagePath}`);
    await this.#page.evaluate((...args) => window.loadTheme(...args), `/theme${extname(path)}`, this.#carriesFont);
  }

  /** Returns a case's snapshots. After a case that fails or hangs, the next one gets a new tab. */
  async play(testCase) {
    let timer;
    const timeout = new Promise((_, reject) => {
      timer = setTimeout(reject, SECONDS_FOR_A_CASE * 1000, new Error(`no answer in ${SECONDS_FOR_A_CASE} s`));
    });
    try {
      return await Promise.race([this.playOnPage(this.#page, testCase), timeout]);
    } catch (error) {
      await this.load(this.#themePath);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** A player for another page plays its cases in another way. */
  playOnPage(page, testCase) {
    return playSteps(page, testCase);
  }
}

/** Gives the pixels of a rectangle of the page. */
export async function takePicture(page, clip) {
  const png = await page.screenshot({ clip, captureBeyondViewport: false, optimizeForSpeed: true });
  return PNG.sync.read(Buffer.from(png)).data;
}

/** The page plays most steps itself, in batches. Real input and screenshots have to come from outside it. */
async function playSteps(page, { group, size: [width, height], steps }) {
  const snapshots = [];
  const batch = [['open', group.name, group.parts.map(({ name }) => name), width, height]];
  async function playBatch() {
    snapshots.push(...(await page.evaluate((script) => window.playSteps(script), [...batch.splice(0), ['settle']])));
  }
  const outsideSteps = {
    move: (x, y) => page.mouse.move(ORIGIN + x, ORIGIN + y),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    async picture() {
      snapshots.push({ pixels: await takePicture(page, { x: ORIGIN, y: ORIGIN, width, height }) });
    },
  };

  for (const [kind, ...args] of steps) {
    if (kind in outsideSteps) {
      await playBatch();
      await outsideSteps[kind](...args);
      batch.push(['settle']);
    } else {
      batch.push([kind, ...args]);
    }
  }
  await playBatch();
  return snapshots;
}
