import { esbuildPlugin } from '@web/dev-server-esbuild';
import {
  a11ySnapshotPlugin,
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { faultMiddleware } from '../packages/edje/test/support/faults.js';
import { renderedPagesMiddleware } from '../packages/elementary/test/support/rendered-pages.js';
import { chosenLaunchers } from './browsers.mjs';
import { cdnMiddleware, widgetsPlugin } from '../packages/elementary/test/support/server-plugin.js';

export default {
  rootDir: process.cwd(),
  files: ['packages/*/{src,test}/**/*.browser.test.js', 'packages/*/test/browser/**/*.test.js'],
  // Real input goes to the one page that has the focus.
  concurrency: 1,
  // With "localhost" the server listens on every interface.
  hostname: '127.1',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  browsers: await chosenLaunchers(),
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 1_200_000,
  testFramework: { config: { timeout: 30_000 } },
  middleware: [faultMiddleware, cdnMiddleware, renderedPagesMiddleware],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    a11ySnapshotPlugin(),
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    widgetsPlugin(),
  ],
};
