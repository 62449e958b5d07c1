// Runs the browser tests in WebKitGTK, through Debian's webkit2gtk-driver on a virtual display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { findOnPath } from './chromium.mjs';

/** WebDriver's code points, counted from U+E000. */
const KEY_CODES = {
  ...{ Backspace: 3, Tab: 4, Enter: 7, Shift: 8, Control: 9, Alt: 10, Escape: 12, Space: 13, PageUp: 14, PageDown: 15 },
  ...{ End: 16, Home: 17, ArrowLeft: 18, ArrowUp: 19, ArrowRight: 20, ArrowDown: 21, Delete: 23, Meta: 61 },
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function request(method, url, body) {
  const { value } = await (await fetch(url, { method, body: body && JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** As much of puppeteer's page as the test runner's commands use. */
function pageOf(session) {
  const act = (type, ...actions) => request('POST', `${session}/actions`, { actions: [{ id: type, type, actions }] });
  const key = (type, name) => ({
    type,
    value: name in KEY_CODES ? String.fromCharCode(0xe000 + KEY_CODES[name]) : name,
  });
  const press = (name) => [key('keyDown', name), key('keyUp', name)];
  const held = new Set();
  const mouse = {
    move: (x, y) => act('pointer', { type: 'pointerMove', duration: 0, x: Math.round(x), y: Math.round(y) }),
    down({ button = 'left' } = {}) {
      held.add(button);
      return act('pointer', { type: 'pointerDown', button: BUTTONS[button] });
    },
    up({ button = 'left' } = {}) {
      held.delete(button);
      return act('pointer', { type: 'pointerUp', button: BUTTONS[button] });
    },
    async click(x, y, options) {
      await mouse.move(x, y);
      await mouse.down(options);
      await mouse.up(options);
    },
    async reset() {
      for (const button of held) await mouse.up({ button });
      await mouse.move(0, 0);
    },
    wheel: ({ x = 0, y = 0, deltaX = 0, deltaY = 0 }) => act('wheel', { type: 'scroll', x, y, deltaX, deltaY }),
  };
  const keyboard = {
    down: (name) => act('key', key('keyDown', name)),
    up: (name) => act('key', key('keyUp', name)),
    press: (name) => act('key', ...press(name)),
    type: (text) => act('key', ...[...text].flatMap(press)),
  };
  const screenshot = async ({ encoding } = {}) => {
    const png = await request('GET', `${session}/screenshot`);
    return encoding === 'base64' ? png : Buffer.from(png, 'base64');
  };
  return { mouse, keyboard, screenshot, goto: (url) => request('POST', `${session}/url`, { url }) };
}

/** Starts WebKit. Gives its one page, and the function that ends it. */
export async function launchWebKit() {
  if (!findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run')) {
    throw new Error('WebKit needs: sudo apt-get install webkit2gtk-driver xvfb xauth');
  }
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    // Left alone, WebKit paints each tile on the CPU or the GPU, whichever is free, and the two give different pixels.
    env: { ...process.env, NO_AT_BRIDGE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
  });
  const close = () => {
    process.off('exit', close);
    if (driver.exitCode === null) process.kill(-driver.pid);
  };
  process.on('exit', close);
  const root = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 300 && !(await request('GET', `${root}/status`).catch(() => false)); tries++)
    await delay(100);
  const { sessionId } = await request('POST', `${root}/session`, { capabilities: {} });
  const session = `${root}/session/${sessionId}`;
  await request('POST', `${session}/window/rect`, { width: 900, height: 800 });
  return { page: pageOf(session), close };
}

/** A launcher for @web/test-runner. */
export function webkitLauncher() {
  let browser;
  let current;
  return {
    name: 'WebKit',
    // The runner's commands choose what to do by this.
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => browser.page,
    getBrowserUrl: async () => current.url,
    isActive: (id) => current?.id === id,
    async startSession(id, url) {
      browser ??= await launchWebKit();
      current = { id, url };
      await browser.page.goto(url);
    },
    async stopSession() {
      current = undefined;
      return {};
    },
    async stop() {
      browser?.close();
    },
  };
}
