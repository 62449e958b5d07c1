import { once } from 'node:events';
import { createServer } from 'node:http';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { chromiumOptions } from '../../../../.config/chromium.mjs';

/** Serves a folder as any static server would, until the test file ends. `answer` may take a request first. */
export async function serve(folder, answer = (request, response, next) => next()) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => answer(request, response, () => files(request, response)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A tab in Chromium, until the test file ends. `takeProblems` gives the errors and warnings since it was last called. */
export async function openTab() {
  const browser = await puppeteer.launch(await chromiumOptions());
  after(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const { url = '' } = message.location();
    const isProblem = ['error', 'warn', 'assert'].includes(message.type()) && !url.endsWith('/favicon.ico');
    if (isProblem) problems.push(`${message.text()} (${url})`);
  });
  return { page, takeProblems: () => problems.splice(0) };
}
