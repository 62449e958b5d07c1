import assert from 'node:assert/strict';
import { watch } from './watch.js';

/**
 * Runs the cases that a module default-exports as `{ 'name': () => { assertions } }`, as subtests of `t`, in a process
 * of their own. A case fails when it throws or hangs, or when it passes `seconds` of CPU time or `megabytes` of memory.
 *
 *     test('limits', (t) => runCapped(t, new URL('limit-cases.js', import.meta.url)));
 */
export async function runCapped(t, cases, { seconds = 5, megabytes = 512 } = {}) {
  const problems = new Map();
  let current = 'loading the cases';
  const job = { url: String(cases), caps: { seconds, megabytes } };
  const end = await watch(new URL('capped-child.js', import.meta.url), job, job.caps, ({ name, problem }) => {
    problems.set((current = name), problem);
  });
  if (end) problems.set(current, end);
  assert.notEqual(problems.size, 0, 'there are no cases');
  for (const [name, problem] of problems) await t.test(name, () => assert.ifError(problem));
}
