// These use the real watchers. Each step waits for the event that it should cause, and fails by the test's timeout.
import assert from 'node:assert/strict';
import { EventEmitter, on, once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { watch } from 'rollup';
import * as vite from 'vite';
import { enterScratch, writeFiles } from '../test/support/edje.js';
import edje from './rollup.ts';

const scratch = enterScratch();
const OPTIONS = { timeout: 60_000 };
const REPEAT_MILLISECONDS = 300;

/** The include is missing at first, and so is its folder. Each later step is its text, and what a build then gives. */
const STEPS = [
  ['min: 11 11;', /min"?: ?\[11, ?11\]/],
  ['mni: 22 22;', /Unknown property "mni"/],
  ['min: 33 33;', /min"?: ?\[33, ?33\]/],
  ['#include "later.edci"', /Cannot find the include file "later.edci"/],
];

function makeProject(name) {
  writeFiles({
    [`${name}/main.js`]: "import theme from './theme/main.edc'; console.log(theme);",
    [`${name}/theme/main.edc`]: 'collections.group { "g";\n#include "parts/size.edci"\n}',
  });
  return join(scratch, name);
}

/** Takes a project through the steps. `results` emits "result" with the code or the error of each build. */
async function followSteps(t, root, results) {
  async function saveAndExpect(name, text, expected) {
    // No watcher tells when it has begun to watch a path, so the change is made again until it notices.
    const save = () => writeFiles({ [join(root, 'theme/parts', name)]: text });
    const timer = setInterval(save, REPEAT_MILLISECONDS);
    try {
      save();
      for await (const [result] of on(results, 'result', { signal: t.signal })) if (expected.test(result)) return;
    } finally {
      clearInterval(timer);
    }
  }
  assert.match((await once(results, 'result'))[0], /Cannot find the include file "parts\/size.edci"/);
  for (const [text, expected] of STEPS) await saveAndExpect('size.edci', text, expected);
  await saveAndExpect('later.edci', 'min: 44 44;', /min"?: ?\[44, ?44\]/);
}

async function followWatcher(t, root, start) {
  const results = new EventEmitter();
  const report = {
    name: 'report',
    writeBundle: (_, files) => void results.emit('result', Object.values(files)[0].code),
  };
  const watcher = await start([edje(), report]);
  t.after(() => watcher.close());
  watcher.on('event', ({ code, error }) => code === 'ERROR' && results.emit('result', error.message));
  await followSteps(t, root, results);
}

test("Rollup's watch mode recovers from a missing or broken include", OPTIONS, (t) => {
  const root = makeProject('rollup');
  return followWatcher(t, root, (plugins) =>
    watch({ input: join(root, 'main.js'), output: { dir: join(root, 'dist') }, plugins }),
  );
});

test("Vite's watch mode recovers from a missing or broken include", OPTIONS, (t) => {
  const root = makeProject('vite');
  const build = { watch: {}, rolldownOptions: { input: join(root, 'main.js') } };
  return followWatcher(t, root, (plugins) =>
    vite.build({ root, configFile: false, logLevel: 'silent', plugins, build }),
  );
});

test("Vite's development server reloads the page after a missing or broken include is mended", OPTIONS, async (t) => {
  const root = makeProject('server');
  const settings = { server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } };
  const server = await vite.createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [edje()],
    ...settings,
  });
  t.after(() => server.close());

  const results = new EventEmitter();
  const { client } = server.environments;
  async function loadPage() {
    const loading = client.transformRequest('/main.js').then(() => client.transformRequest('/theme/main.edc'));
    const { code, message } = await loading.catch((error) => error);
    results.emit('result', message ?? code);
  }
  for (const channel of [server.ws, client.hot]) {
    t.mock.method(channel, 'send', ({ type }) => type === 'full-reload' && loadPage());
  }
  await Promise.all([followSteps(t, root, results), loadPage()]);
});
