import assert from 'node:assert/strict';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { PlayServer } from '../play/server.ts';
import { WatchedTheme } from '../play/watched-theme.ts';
import { edje, enterScratch, writeFiles } from '../../test/support/edje.js';

enterScratch();
const group = (name) => `collections { group { "${name}"; } }\n`;
writeFiles({ 'page/index.html': 'the page', 'page/page.js': 'code', 'notes.txt': 'private', 'a.edc': group('main') });

const build = (contents, errors = []) => ({
  bytes: contents && Buffer.from(contents),
  groups: [],
  errors,
  warnings: [],
});

async function serve(t) {
  const server = new PlayServer('page', 'a.edc', 'main');
  t.after(() => server.close());
  server.show(build('first'));
  const { hostname, port } = new URL(await server.listen(0));
  const open = async (path, options) =>
    (await once(request({ hostname, port, path, ...options }).end(), 'response'))[0];
  const get = async (path, options) => {
    const response = await open(path, options);
    return [response.statusCode, await text(response)];
  };
  return { server, hostname, port, open, get };
}

test('a wrong command line gives 2, and a file or group that cannot be shown gives 1', async () => {
  writeFiles({ 'bad.edj': '\0\0\0\0' });
  assert.match((await edje('play', '--help')).out, /^Usage: edje play/);
  for (const [args, expected, message] of [
    [[], 2, /No theme file/],
    [['a.edc', 'main', 'more'], 2, /"more" is too many/],
    [['a.edc', '--port', '70000'], 2, /--port needs a number/],
    [['gone.edc'], 1, /Cannot find "gone.edc"/],
    [['page'], 1, /"page" is not a file/],
    [['bad.edj'], 1, /Unknown Format/],
    [['a.edc', 'mian'], 1, /no group "mian". Did you mean "main"/],
  ]) {
    const { code, errors } = await edje('play', ...args);
    assert.equal(code, expected, args.join(' '));
    assert.match(errors, message);
  }
});

test('it serves its page and the theme, on loopback and under its own name, and nothing else', async (t) => {
  const { hostname, port, get } = await serve(t);
  assert.equal(hostname, '127.0.0.1');
  assert.deepEqual(await get('/'), [200, 'the page']);
  assert.deepEqual(await get('/page.js?retry=1'), [200, 'code']);
  assert.deepEqual(await get('/theme', { headers: { host: `localhost:${port}` } }), [200, 'first']);
  for (const path of ['/notes.txt', '/../notes.txt', '/%2e%2e/notes.txt', '/a.edc'])
    assert.equal((await get(path))[0], 404);
  assert.equal((await get('/theme', { headers: { host: `other.test:${port}` } }))[0], 403);
  assert.equal((await get('/theme', { method: 'POST' }))[0], 405);
  await assert.rejects(new PlayServer('page', 'a.edc').listen(Number(port)), /it is in use/);
});

test('a failed build is announced, and the last good one is still served', async (t) => {
  const { server, open, get } = await serve(t);
  const events = await open('/events');
  const next = async () => JSON.parse(String((await once(events, 'data'))[0]).slice('data: '.length));
  const first = await next();
  server.show(build(undefined, ['a mistake']));
  assert.deepEqual(await next(), { ...first, errors: ['a mistake'] });
  assert.deepEqual(await get('/theme'), [200, 'first']);
  events.destroy();
});

test('it builds again when a missing include arrives, and when a file is saved by renaming', async (t) => {
  t.mock.method(console, 'error', () => {});
  writeFiles({ 'watched/top.edc': '#include "parts/one.edc"\n' });
  const theme = new WatchedTheme('watched/top.edc', {});
  t.after(() => theme.stop());
  assert.match((await theme.build()).errors[0], /Cannot find .*one\.edc/);
  let resolve;
  const next = () => new Promise((settle) => (resolve = settle));
  theme.watch(({ groups }) => resolve(groups));

  writeFiles({ 'watched/parts/one.edc': group('one') });
  assert.deepEqual(await next(), ['one']);
  writeFiles({ 'saved.tmp': group('two') });
  renameSync('saved.tmp', 'watched/parts/one.edc');
  assert.deepEqual(await next(), ['two']);
});
