import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { editZip, fixture } from '../../../archive/test/support/files.js';
import { edje, enterScratch } from '../../test/support/edje.js';

enterScratch();
for (const name of ['zlib.edj', 'format-1.edjz']) writeFileSync(name, fixture(name));

test('inspect prints parts, states, signals and data', async () => {
  const { code, out } = await edje('inspect', 'zlib.edj');
  assert.equal(code, 0);
  assert.match(out, /^images: 5, fonts: 1, sounds: 1, sources: 2\ndata\n {2}"author" = "Zoë"/);
  assert.match(out, /RECT +"track": default, turned 0.5\n +SWALLOW +"knob" dragable: default/);
  assert.match(out, /listens for\n +"mouse,\*,1" from "\?"/);
  assert.match(out, /emits\n +"down" from "me"\n +has a script/);
});

test('inspect gives JSON, and picks groups by a glob or an alias', async () => {
  const json = async (...args) => JSON.parse((await edje('inspect', '--json', ...args)).out);
  const { groups, data } = await json('format-1.edjz', '*/again');
  assert.deepEqual(data, { author: 'Zoë', ['__proto__']: 'ordinary' });
  const only = { name: 'only', type: 'RECT', source: '', dragable: false, states: [{ name: 'default', value: 0 }] };
  assert.deepEqual(
    groups.map(({ name, aliases, parts }) => [name, aliases, parts]),
    [['plain', ['plain/again'], [only]]],
  );
  assert.deepEqual(await json('--list', 'zlib.edj', 'p*'), ['parts', 'plain', 'plain/again', 'programs']);
  writeFileSync('one.edc', 'collections { group { "one"; } }');
  assert.deepEqual(await json('--list', 'one.edc'), ['one']);
});

test('inspect names a damaged group, shows the others, and fails', async () => {
  writeFileSync('damaged.edjz', editZip(fixture('format-1.edjz'), { 'groups/1.json': '{' }));
  const { code, out, errors } = await edje('inspect', 'damaged.edjz');
  assert.equal(code, 1);
  assert.match(errors, /Corrupt File.*"layout"/);
  assert.match(out, /group "programs"/);
});
