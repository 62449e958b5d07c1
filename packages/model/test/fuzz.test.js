import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeFault, fuzz, TARGET_FILES } from './fuzz/round.js';

const SEED = 1;

for (const url of TARGET_FILES) {
  test(`a short round of fuzzing finds no fault in ${url.pathname.split('/').at(-3)}`, async () => {
    const results = await fuzz(url, { seed: SEED, runs: 100 });
    const faults = results.flatMap(({ name, faults }) => faults.map((fault) => describeFault(name, SEED, fault)));
    assert.equal(faults.join('\n'), '');
    assert.ok(results.length > 0 && results.every(({ ran, refused }) => refused < ran), 'some inputs are accepted');
  });
}

test('the fuzzer finds a stray error, a use of too much memory and a hang', async () => {
  const options = { seed: SEED, runs: 20, caps: { seconds: 0.25, megabytes: 200 } };
  const results = await fuzz(new URL('fuzz/faulty-targets.js', import.meta.url), options);
  const [stray, greedy, endless] = results.map(({ faults }) => faults[0].problem);
  assert.match(stray, /^SyntaxError/);
  assert.match(greedy, /^it took/);
  assert.equal(endless, 'it did not end');
});
