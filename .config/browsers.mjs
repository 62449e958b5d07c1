// The browsers that the tests run in. BROWSERS names them: "chromium" by default, or "chromium,firefox,webkit".
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findOnPath } from './chromium.mjs';
import { webkitLauncher } from './webkit.mjs';

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr') ?? findOnPath('firefox');
  if (!executablePath) throw new Error('No Firefox was found. Install firefox-esr, or set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath };
}

const LAUNCHERS = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),
  firefox: () => Object.assign(chromeLauncher({ puppeteer, launchOptions: firefoxOptions() }), { name: 'Firefox' }),
  webkit: webkitLauncher,
};

export const chosenLaunchers = () =>
  Promise.all(
    (process.env.BROWSERS || 'chromium').split(',').map((name) => {
      if (!Object.hasOwn(LAUNCHERS, name))
        throw new Error(`BROWSERS: "${name}" is not one of ${Object.keys(LAUNCHERS)}.`);
      return LAUNCHERS[name]();
    }),
  );
