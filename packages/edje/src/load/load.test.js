import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { runCapped } from '../../../model/test/support/capped.js';
import { loadEdje } from '../index.ts';
import { answerFault } from '../../test/support/faults.js';
import { expectRefusal, NETWORK_CASES } from '../../test/support/network-cases.js';

const EDJ = new URL('../../../archive/test/fixtures/zlib.edj', import.meta.url);

const server = createServer(answerFault).listen(0, '127.0.0.1');
await once(server, 'listening');
const base = `http://127.0.0.1:${server.address().port}/faults`;
after(() => server.close().closeAllConnections());

for (const [name, run] of Object.entries(NETWORK_CASES)) test(name, () => run(base));

test('aborting closes the connection', async () => {
  const controller = new AbortController();
  const refusal = expectRefusal(loadEdje(`${base}/stalled`, controller), 'GENERIC', /aborted/);
  const [, response] = await once(server, 'request');
  controller.abort();
  await Promise.all([refusal, once(response, 'close')]);
  assert.equal(response.writableFinished, false);
});

test('a theme may be a path, a URL, bytes, a File or an open file', async () => {
  const bytes = new Uint8Array(readFileSync(EDJ));
  const inside = new DataView(Uint8Array.of(9, ...bytes).buffer, 1);
  for (const source of [fileURLToPath(EDJ), EDJ, bytes, bytes.buffer, inside, new File([bytes], 'a.edjz')]) {
    const file = await loadEdje(source);
    assert.equal(file.groups.plain.parts[0].name, 'only');
    assert.equal(await loadEdje(file), file);
  }
});

test('the caller may reuse its buffer', async () => {
  const buffer = readFileSync(EDJ);
  const file = await loadEdje(buffer);
  buffer.fill(0);
  assert.equal(file.groups.plain.parts[0].name, 'only');
});

test('what is not a theme is named for what it is', async () => {
  const cases = [
    ['', /empty/],
    ['{ "error": 404 }', /JSON/],
    ['Not Found', /text, but not EDC/],
    ['version https://git-lfs.github.com/spec/v1', /Git LFS/],
    [gzipSync('a'), /gzipped/],
    ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', /other binary/],
  ];
  for (const [content, message] of cases)
    await expectRefusal(loadEdje(Buffer.from(content)), 'UNKNOWN_FORMAT', message);
  await expectRefusal(loadEdje(import.meta.dirname), 'UNKNOWN_FORMAT', /a folder/);
  await expectRefusal(loadEdje('nowhere.edj'), 'DOES_NOT_EXIST', /nowhere.edj/);
  await expectRefusal(loadEdje(undefined), 'GENERIC', /must be a URL/);
  const cutOff = new File([readFileSync(EDJ).subarray(0, 5000)], 'half.edj');
  await expectRefusal(loadEdje(cutOff), 'CORRUPT_FILE', /half.edj: .*cut off/);
});

test('a download that passes the limit is stopped', (t) =>
  runCapped(t, new URL('../../test/support/size-cases.js', import.meta.url)));
