// Runs the Node tests beside the browser tests, which spend much of their time waiting for frames.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromiumOptions } from './chromium.mjs';

// Both need Chromium, and two installations at once would fail.
await chromiumOptions();

async function run(script, output) {
  const child = spawn(`npm run ${script}`, { shell: true, stdio: output ? 'pipe' : 'inherit' });
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  return status === 0 ? [] : [script];
}

// The browser's report redraws itself, so Node's is held back until that has ended.
const nodeOutput = [];
const failed = (await Promise.all([run('test:browser'), run('test:node', nodeOutput)])).flat();
process.stdout.write(Buffer.concat(nodeOutput));
console.log(failed.length > 0 ? `Failed: ${failed.join(' and ')}.` : 'The Node tests and the browser tests passed.');
process.exitCode = failed.length > 0 ? 1 : 0;
