import { problemWith, report } from './watch.js';

const { url, caps } = JSON.parse(process.argv[2]);
for (const [name, work] of Object.entries((await import(url)).default)) {
  report({ name });
  globalThis.gc();
  report({ name, problem: await problemWith(work, caps) });
}
process.exit();
