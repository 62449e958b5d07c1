// What `npm test` does on a machine with no browser. The programs that it finds here are stand-ins, which install nothing.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { enterScratch } from './support/edje.js';

const root = enterScratch();
writeFileSync('apt-get', `#!/bin/sh\n: > "${root}/chromium"\n`, { mode: 0o755 });
writeFileSync('sudo', '#!/bin/sh\nshift\n"$@"\n', { mode: 0o755 });

function findBrowser(env) {
  const code = `await (await import('${new URL('../../../.config/chromium.mjs', import.meta.url)}')).chromiumOptions()`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', code], { env: { PATH: root, ...env } });
}

test(
  'it says what it installs and why, and what to do where it may not',
  { skip: process.platform !== 'linux' },
  () => {
    const refused = findBrowser({ INSTALL_BROWSER: 'no' });
    assert.match(`${refused.stderr}`, /none could be installed[^]*or set CHROME_PATH/);
    assert.deepEqual([refused.status, existsSync('chromium')], [1, false]);

    const installed = findBrowser({});
    assert.match(`${installed.stderr}`, /The tests need Chromium[^]*apt-get .* chromium fonts-dejavu-core/);
    assert.equal(installed.status, 0);
  },
);
