// Runs the examples that are written for a user's test tool. Each runner gives the problems that it met.
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../../../.config/chromium.mjs';
import { withClaims } from './example-page.js';

const IMPORT = /^import .*$/gm;

const asFunction = (code) => `(async (console, page) => {${withClaims(code)}})`;

async function inPlaywright(code, markup, { origin }) {
  const problems = [];
  const browser = await chromium.launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    await page.goto(`${origin}/markup.html`);
    await page.evaluate((html) => void (document.body.innerHTML = html), markup);
    await runInThisContext(asFunction(code))({ error: (text) => problems.push(text) }, page);
  } finally {
    await browser.close();
  }
  return problems;
}

async function inJsdom(code, markup, { root }) {
  const problems = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', (error) => problems.push(error.message));
  const { window } = new JSDOM(markup, { runScripts: 'outside-only', virtualConsole });
  // Test runners leave Node's own globals in reach.
  Object.assign(window, { TextDecoder, TextEncoder, structuredClone });
  const stdin = { contents: code.match(IMPORT).join('\n'), resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, target: 'es2022', write: false, logLevel: 'error' });
  window.eval(outputFiles[0].text);
  await window.eval(asFunction(code.replace(IMPORT, '')))({ error: (text) => problems.push(text) });
  window.close();
  return problems;
}

/** The runner for an example whose first line is a comment that names Playwright or jsdom. */
export function toolFor({ code }) {
  const [, name] = /^\/\/ .*(Playwright|jsdom)/.exec(code) ?? [];
  return { Playwright: inPlaywright, jsdom: inJsdom }[name];
}
