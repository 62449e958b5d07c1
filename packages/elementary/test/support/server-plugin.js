// What the widgets' browser tests need of the test server.
import { build } from 'esbuild';
import { chosenWidgets } from './fixtures-bundle.js';

const REACT = `export { createElement } from 'react';
  export { flushSync } from 'react-dom';
  export { createRoot } from 'react-dom/client';`;

/** React comes as CommonJS. */
async function bundleReact() {
  const stdin = { contents: REACT, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', minify: true, write: false });
  return outputFiles[0].text;
}

const sessions = new WeakMap();

const COMMANDS = {
  'list-fixtures': chosenWidgets,
  /** Only Chromium speaks the DevTools protocol. */
  abilities: (page) => ({ devTools: page.browser?.().protocol === 'cdp' }),
  'screenshot-area': (page, clip) => page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false }),
  async 'dev-tools'(page, { method, parameters }) {
    if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
    return sessions.get(page).send(method, parameters);
  },
};

export const widgetsPlugin = () => ({
  name: 'widgets',
  serve: ({ path }) => (path === '/react.js' ? bundleReact() : undefined),
  executeCommand: ({ command, payload, session: { browser, id } }) => COMMANDS[command]?.(browser.getPage(id), payload),
});

/** Serves the built files under another path, and to other origins, as a CDN would. */
export function cdnMiddleware(context, next) {
  if (context.url.startsWith('/cdn/')) {
    context.url = context.url.replace(/^\/cdn\/[^/]+/, '');
    context.set('access-control-allow-origin', '*');
  }
  return next();
}
