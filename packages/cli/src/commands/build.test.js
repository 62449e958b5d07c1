import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { readEdj } from '@elementary-dom/archive/edj';
import { EetFile } from '@elementary-dom/archive/eet/eet-file';
import { readEdjz } from '@elementary-dom/archive/edjz';
import { edje, enterScratch, writeFiles } from '../../test/support/edje.js';

const picture = readFileSync(new URL('../../../edc/test/cases/files/small.png', import.meta.url));
const group = (body) => `collections { group { "g"; ${body} } }`;
const built = (path) => readEdjz(readFileSync(path));

enterScratch();
writeFiles({
  'plain.edc': group('min: 1 2;'),
  'slip.edc': group('min: 1.5 2;'),
  'bad.edc': group('mni: 1 2;\nmxa: 3 4;'),
  'my src/full.edc': `#include "size.h"\nimages.image: "p.png" COMP;\n${group('min: WIDE TALL; max: ON ON;')}`,
  'include/size.h': '#define WIDE 3',
  'art/p.png': picture,
  'art/cut.png': picture.subarray(0, 50),
  'art/tail.png': Buffer.concat([picture, Buffer.from('An editor was here.')]),
  'broken.edc': `images.image: "art/cut.png" COMP;\n${group('')}`,
  'web.edc': `images.image: "art/tail.png" COMP;\n${group('parts { rect { "r"; desc { css { cursor: "pointer"; } } } }')}`,
  COPYING: 'Terms',
});

test('build writes beside its input, and says nothing', async () => {
  assert.deepEqual(await edje('build', 'plain.edc'), { code: 0, out: '', errors: '' });
  assert.deepEqual(built('plain.edjz').groups.g.min, [1, 2]);
});

test("build takes edje_cc's flags", async () => {
  const flags = '-Iinclude -id art -DTALL=4 -D ON -fastcomp -no-lossy -min-quality 50 -l COPYING -deps out/full.d -v';
  const { code, out } = await edje('build', ...flags.split(' '), 'my src/full.edc', '-o', 'out/full.edjz');
  assert.equal(code, 0);
  assert.match(out, /Wrote out\/full.edjz: 1 group, 1 image/);
  const { groups, images, sources } = built('out/full.edjz');
  assert.deepEqual(groups.g, { min: [3, 4], max: [1, 1] });
  assert.ok(picture.equals(images[0].asset.bytes));
  assert.deepEqual(
    sources.map(({ name }) => name),
    ['full.edc', 'size.h', 'COPYING'],
  );
  const rule = readFileSync('out/full.d', 'utf8').replaceAll(' \\\n ', '');
  assert.equal(rule, 'out/full.edjz: my\\ src/full.edc include/size.h art/p.png COPYING\n');
});

test('a list that is a link to the output does not replace it', async () => {
  symlinkSync('linked.edjz', 'link');
  const { code, errors } = await edje('build', '-w', 'link', 'plain.edc', 'linked.edjz');
  assert.match(errors, /would be written twice/);
  assert.equal(code, 2);
  assert.deepEqual(built('linked.edjz').groups.g.min, [1, 2]);
});

test('an output named .edj is in the native format', async () => {
  const flags = '-Iinclude -id art -DTALL=4 -D ON -l COPYING'.split(' ');
  assert.deepEqual(await edje('build', ...flags, 'my src/full.edc', 'full.edj'), { code: 0, out: '', errors: '' });
  const bytes = readFileSync('full.edj');
  const { groups, images, sources } = readEdj(bytes);
  assert.deepEqual(groups.g, { min: [3, 4], max: [1, 1] });
  assert.deepEqual(images[0].size, [16, 8]);
  assert.deepEqual(
    sources.map(({ name }) => name),
    ['full.edc', 'size.h'],
  );
  assert.equal(Buffer.from(new EetFile(bytes).read('edje/license')).toString(), 'Terms');
});

test('what an .edj loses is a warning, and an error with --strict', async () => {
  const strict = await edje('build', '--strict', 'web.edc', 'web.edj');
  assert.match(strict.errors, /^edje: error: "css" blocks are left out/);
  assert.deepEqual([strict.code, existsSync('web.edj')], [1, false]);
  const { code, errors } = await edje('build', 'web.edc', 'web.edj');
  assert.match(errors, /^edje: warning: "css" blocks are left out.*"g"$/);
  assert.equal(code, 0);
});

test('an .edj takes the branch that edje_cc would, and its lack of an id is a warning', async () => {
  writeFiles({ 'both.edc': `id: "x";\n${group('\n#ifdef EDJE_WEB\nmin: 1 1;\n#else\nmin: 2 2;\n#endif\n')}` });
  const [web, native] = [await edje('build', 'both.edc'), await edje('build', 'both.edc', 'both.edj')];
  assert.deepEqual([web.errors, built('both.edjz').groups.g.min], ['', [1, 1]]);
  assert.match(native.errors, /^both.edc:1:1: warning: "id" is left out of the .edj/);
  assert.deepEqual(readEdj(readFileSync('both.edj')).groups.g.min, [2, 2]);
});

test('-no-save leaves the sources out', async () => {
  await edje('build', '-no-save', 'plain.edc', 'bare.edjz');
  assert.deepEqual(built('bare.edjz').sources, []);
});

test('a failed build lists every error, and leaves the older output as it was', async () => {
  writeFiles({ 'kept/old.edjz': 'older' });
  const { code, errors } = await edje('build', 'bad.edc', 'kept/old.edjz');
  assert.equal(code, 1);
  assert.match(errors, /^bad.edc:1:28: error: .*\nbad.edc:2:1: error: .*\n2 errors$/s);
  assert.deepEqual([readdirSync('kept'), readFileSync('kept/old.edjz', 'utf8')], [['old.edjz'], 'older']);
});

test('a slip builds with a warning, unless --strict', async () => {
  assert.equal((await edje('build', '--strict', 'slip.edc')).code, 1);
  assert.equal(existsSync('slip.edjz'), false);
  const { code, errors } = await edje('build', 'slip.edc');
  assert.equal(code, 0);
  assert.match(errors, /^slip.edc:1:33: warning/);
});

for (const [args, code, message] of [
  ['build broken.edc out.edj', 1, /a PNG cannot be decoded.*the image "art\/cut.png"/],
  ['build plain.edc slip.edc', 2, /named like a source/],
  ['build -l COPYING plain.edc COPYING', 2, /one of the theme's own files/],
  ['build -w twice.edjz plain.edc twice.edjz', 2, /"twice.edjz" would be written twice/],
  ['build -deps ./art/../plain.edjz plain.edc', 2, /would be written twice/],
  ['build -deps list -w list plain.edc', 2, /"list" would be written twice/],
  ['build -w slip.edc plain.edc', 2, /named like a theme/],
  ['build plain.edc a.edjz b.edjz', 2, /"b.edjz" is too many/],
  ['build --strcit plain.edc', 2, /Did you mean --strict/],
  ['build plain.edc -id', 2, /-id needs a value/],
  ['build', 2, /No .edc file/],
  ['biuld', 2, /Did you mean "edje build"/],
  ['build gone.edc', 1, /Cannot find "gone.edc"/],
  ['build art', 1, /it is a folder/],
  ['build art/p.png', 1, /not a text file/],
  ['build plain.edc art', 1, /Cannot write "art": it is a folder/],
  ['build plain.edc plain.edc/x.edjz', 1, /Cannot write "plain.edc\/x.edjz"/],
]) {
  test(`edje ${args} exits with ${code}`, async () => {
    const result = await edje(...args.split(' '));
    assert.match(result.errors, message);
    assert.equal(result.code, code);
  });
}

test('each command has its help', async () => {
  const names = (await edje('--help')).out.match(/(?<=^ {2})\w+/gm);
  assert.ok(names.includes('build'));
  for (const name of names) {
    const { code, out } = await edje(name, '--help');
    assert.deepEqual([code, out.startsWith(`Usage: edje ${name} `)], [0, true]);
  }
  assert.match((await edje('--version')).out, /^\d+\.\d+\.\d+/);
});
