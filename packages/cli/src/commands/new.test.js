import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compileEdc } from '@elementary-dom/edc';
import { readContracts } from '../contracts/contracts.ts';
import { diskHost } from '../disk.ts';
import { packagePath } from '../package-files.ts';
import { edje, enterScratch, writeFiles } from '../../test/support/edje.js';

enterScratch();

const compiled = async (path) => (await compileEdc(path, diskHost)).file;
const groupOf = ({ groups, groupAliases }, name) => groups[groupAliases[name] ?? name];
/** Names of other groups differ between a copy and its original. */
const withoutSources = (group) =>
  JSON.parse(JSON.stringify(group, (key, value) => (/^sources?$/.test(key) && /elm\//.test(value) ? '' : value)));

for (const widget of new Set(readContracts().map((contract) => contract.widget))) {
  test(`new ${widget} copies the built-in groups, and they pass check`, async () => {
    const from = widget === 'layout' ? 'titlebar' : 'default';
    const made = await edje('new', widget, 'mine', `${widget}.edc`, '--from', from);
    assert.equal(made.errors, '');
    const [copy, original] = [
      await compiled(`${widget}.edc`),
      await compiled(packagePath(`themes/default/${widget}.edc`)),
    ];
    const names = [...Object.keys(copy.groups), ...Object.keys(copy.groupAliases)].filter((name) =>
      name.startsWith('elm/'),
    );
    assert.notEqual(names.length, 0);
    for (const name of names) {
      assert.match(name, /\/mine$/);
      assert.deepEqual(
        withoutSources(groupOf(copy, name)),
        withoutSources(groupOf(original, name.replace(/mine$/, from))),
      );
    }
    assert.equal((await edje('check', '--strict', `${widget}.edc`)).code, 0);
  });
}

test('new guards what edje_cc would refuse', async () => {
  await edje('new', 'button', 'guarded');
  const text = readFileSync('guarded.edc', 'utf8');
  assert.match(text, /\bcss \{/);
  writeFiles({ 'native.edc': `#undef EDJE_WEB\n${text}` });
  const states = Object.values((await compiled('native.edc')).groups)
    .flatMap(({ parts }) => parts)
    .flatMap(({ descriptions = [] }) => descriptions);
  assert.deepEqual([states.length > 0, states.filter(({ css }) => css)], [true, []]);
});

test('new keeps the colours that the style reaches, and no others', async () => {
  await edje('new', 'elm-button', 'fancy');
  const { colorClasses, colorParents } = await compiled('fancy.edc');
  const accent = colorParents['/bg/normal/button'];
  assert.deepEqual(
    [accent in colorClasses, `${accent}@dark` in colorClasses, '/bg/track' in colorClasses],
    [true, true, false],
  );
});

test('new replaces a file only with --force', async () => {
  writeFiles({ 'taken.edc': 'mine' });
  assert.equal((await edje('new', 'check', 'taken')).code, 1);
  assert.equal(readFileSync('taken.edc', 'utf8'), 'mine');
  assert.equal((await edje('new', 'check', 'taken', '--force')).code, 0);
});

test('new explains what it cannot copy', async () => {
  for (const [args, message] of [
    [['buton', 'a'], /Did you mean "button"/],
    [['button', 'a"b'], /cannot be a style's name/],
    [['button', 'a', '--from', 'b'], /It has: default, primary, danger, secondary, plain, anchor/],
    [['button'], /Give a widget and a name/],
  ]) {
    const { code, errors } = await edje('new', ...args);
    assert.match(errors, message);
    assert.equal(code, 2);
  }
});
