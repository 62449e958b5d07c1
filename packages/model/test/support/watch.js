import { spawn } from 'node:child_process';
import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const REPORTS = 3;
/** Waiting for a busy machine is not the child's fault, so only a silence this many times its CPU cap is a hang. */
const PATIENCE = 8;
const START_SECONDS = 120;

/**
 * Runs a script in a process of its own, and passes on what it `report`s.
 * Resolves to why the process hung or died, or to undefined when it ended well.
 */
export function watch(script, job, { seconds, megabytes }, onReport) {
  const flags = ['--import', 'tsx', '--expose-gc', `--max-old-space-size=${megabytes}`];
  const child = spawn(process.execPath, [...flags, fileURLToPath(script), JSON.stringify(job)], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  let errors = '';
  let timer;
  const allow = (wait) => {
    clearTimeout(timer);
    timer = setTimeout(() => child.kill('SIGKILL'), wait * 1000);
  };
  allow(START_SECONDS);
  child.stderr.on('data', (text) => (errors = (errors + text).slice(-4000)));
  createInterface(child.stdio[REPORTS]).on('line', (line) => {
    allow(seconds * PATIENCE);
    onReport(JSON.parse(line));
  });
  return new Promise((resolve) => {
    child.on('close', (code) => {
      clearTimeout(timer);
      if (child.killed) resolve('it did not end');
      else if (errors.includes('heap out of memory')) resolve(`it filled ${megabytes} MB of heap`);
      else resolve(code === 0 ? undefined : `the process died: ${errors}`);
    });
  });
}

/** In the child. The write is synchronous, so it arrives even if the next thing never returns. */
export const report = (message) => writeSync(REPORTS, `${JSON.stringify(message)}\n`);

const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** In the child: runs `work`, and says what it threw or which cap it passed. The heap's own cap misses typed arrays. */
export async function problemWith(work, { seconds, megabytes }) {
  const [cpu, peak] = [cpuSeconds(), peakMegabytes()];
  try {
    await work();
  } catch (error) {
    return String(error?.stack ?? error).slice(0, 4000);
  }
  if (cpuSeconds() - cpu > seconds) return `it took ${(cpuSeconds() - cpu).toFixed(1)} s of CPU time`;
  if (peakMegabytes() > Math.max(peak, megabytes)) return `it took ${Math.round(peakMegabytes())} MB of memory`;
}
