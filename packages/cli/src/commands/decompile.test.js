import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readEdj } from '@elementary-dom/archive/edj';
import { PNG } from 'pngjs';
import { pixelsOf } from '../../../archive/test/fixtures/art.js';
import { fixture } from '../../../archive/test/support/files.js';
import { edje, enterScratch, writeFiles } from '../../test/support/edje.js';
import { themeFile } from '../../test/support/theme-file.js';

const scratch = enterScratch();
for (const name of ['zlib.edj', 'lz4-no-sources.edj', 'format-1.edjz']) writeFileSync(name, fixture(name));

const withSources = (name, ...names) => themeFile(name, { sources: names.map((name) => ({ name, text: name })) });
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .sort();

test("a theme's names cannot control the terminal", async () => {
  const name = '\x1b[2J\x9b2J';
  const path = themeFile('escape.edjz', {
    groups: { [name]: { parts: [{ descriptions: [{ name }] }] } },
    sources: [{ name, text: '' }],
  });
  for (const args of [['inspect'], ['inspect', '--list'], ['inspect', '--json'], ['decompile']]) {
    const { out, errors } = await edje(...args, path);
    assert.doesNotMatch(out + errors, /[^\P{Cc}\n]/u);
  }
});

test('mistakes have their exit codes', async () => {
  const cases = [
    [['inspect'], 2, /No theme file/],
    [['inspect', '--jsn', 'zlib.edj'], 2, /--jsn/],
    [['inspect', 'zlib.edj', 'nothing'], 1, /No group/],
    [['inspect', 'absent.edj'], 1, /Does Not Exist/],
    [['decompile', 'zlib.edj', 'a', 'b'], 2, /too many/],
    [['decompile', 'absent.edj'], 1, /Does Not Exist.*absent.edj/],
    [['decompile', themeFile('bare.edjz', {})], 1, /no sources and no assets/],
  ];
  for (const [args, code, message] of cases) {
    const result = await edje(...args);
    assert.equal(result.code, code, args.join(' '));
    assert.match(result.errors, message);
  }
});

test('decompile writes sources and assets under their own names', async () => {
  for (const name of ['zlib.edj', 'format-1.edjz']) {
    const { code, errors } = await edje('decompile', name);
    const folder = name.split('.')[0];
    const read = (path) => readFileSync(join(folder, path));
    assert.equal(code, 0);
    assert.match(errors, /^edje: warning: "outside.png" is not written: it is a file outside the theme$/);
    const assets = 'blank.otf click.wav de/words.po everything.edc packed.png photo.png raw.png shared.h veil.png';
    assert.equal(filesIn(folder).join(' '), assets);
    assert.deepEqual(read('everything.edc'), Buffer.from(fixture('source/everything.edc')));
    assert.deepEqual(read('photo.png'), Buffer.from(readEdj(fixture('zlib.edj')).images[2].asset.bytes));
    assert.deepEqual([...PNG.sync.read(read('packed.png')).data], pixelsOf('packed.png'));
    assert.match(String(read('de/words.po')), /msgid "Size"\nmsgstr "Größe"/);
    const veil = PNG.sync.read(read('veil.png')).data;
    assert.ok(
      pixelsOf('veil.png').every((value, at) => Math.abs(value - veil[at]) <= 5),
      `${veil.subarray(0, 4).join()}`,
    );
  }
});

test('decompile says when there are no sources', async () => {
  const { code, errors } = await edje('decompile', 'lz4-no-sources.edj');
  assert.equal(code, 0);
  assert.match(errors, /built without its sources/);
  assert.ok(filesIn('lz4-no-sources').includes('raw.png'));
});

test('a source above the top file keeps its place, inside the folder', async () => {
  const { out, errors } = await edje('decompile', withSources('above.edjz', 'top.edc', '../base.edc'));
  assert.deepEqual(filesIn('above'), ['base.edc', 'src/top.edc']);
  assert.match(out, /above\/src\/top.edc/);
  assert.equal(errors, '');
});

test('sources build again, however their folders were named and found', async () => {
  writeFiles({
    'work/theme/main.edc': `#include "Parts/first.edci"
      #include "../common/base.edci"
      #include "sub/found.h"
      images { image: "PARTS/dot.png" COMP; image: "Parts/DOT.png" COMP; }
      collections.group { "g"; min: FIRST SECOND; max: BASE FOUND; }`,
    'work/theme/parts/first.edci': '#include "second.edci"\n#define FIRST 1',
    'work/theme/parts/second.edci': '#define SECOND 2',
    'work/theme/parts/dot.png': PNG.sync.write(new PNG({ width: 1, height: 1 })),
    'work/common/base.edci': '#define BASE 3',
    'work/headers/sub/found.h': '#define FOUND 4',
  });
  const succeeds = async (...args) => assert.equal((await edje(...args)).errors, '');
  await succeeds('build', '-I', 'work/Headers', 'work/Theme/main.edc', 'first.edjz');
  await succeeds('decompile', 'first.edjz');
  await succeeds('build', 'first/src/main.edc', 'second.edjz');
  assert.deepEqual(readFileSync('second.edjz'), readFileSync('first.edjz'));
});

test('no name leads out of the folder', async () => {
  const names = [
    `${'../'.repeat(9)}a`,
    join(scratch, 'b'),
    '..\\..\\c',
    'C:\\d',
    'x/../../e',
    '.git/config',
    'nul',
    '..',
  ];
  const deep = join('jail', ...'123456789', 'out');
  const { code, errors } = await edje('decompile', withSources('climb.edjz', ...names), deep);
  assert.equal(code, 0, errors);
  assert.equal(filesIn(deep).length, names.length);
  assert.equal(filesIn('jail').length, names.length);
  assert.match(errors, /".git\/config" is written as "[src/]+_git\/config"/);
});

test('nothing is overwritten, and no link is followed', async () => {
  for (const folder of ['used', 'elsewhere']) mkdirSync(folder);
  symlinkSync('../elsewhere', 'used/link');
  const refusal = await edje('decompile', withSources('link.edjz', 'link/a'), 'used');
  assert.deepEqual([refusal.code, filesIn('elsewhere')], [1, []]);

  const { code, errors } = await edje('decompile', withSources('twice.edjz', 'a', 'a', './a'));
  assert.equal(code, 1);
  assert.match(errors, /^edje: error: ".\/a" is not written: another file has taken its name$/);
  assert.equal(readFileSync('twice/a', 'utf8'), 'a');
});
