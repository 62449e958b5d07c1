import assert from 'node:assert/strict';
import { test } from 'node:test';
import { precompile } from '@elementary-dom/edje/css/compile';
import { completeGroup } from '@elementary-dom/model';
import { compileFile } from './compile-file.ts';
import { templateText } from './literal.ts';
import { themeModule } from './theme-module.ts';
import { enterScratch, writeFiles } from '../test/support/edje.js';

const OUTLINE = `polygon(${Array.from({ length: 20 }, (_, at) => `${at}% ${at * 2}%`).join()})`;

enterScratch();

async function themeWith(declarations) {
  const source = `collections { group { "a"; parts { rect { "r"; desc { css { ${declarations} } } } } } }`;
  writeFiles({ 'theme.edc': source });
  return (await compileFile('theme.edc', { strict: true })).file;
}

const run = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

test('a long value is written once, and is whole in the group and in its sheet', async () => {
  const file = await themeWith(`clip-path: "${OUTLINE}";`);
  const code = themeModule(file);
  assert.equal(code.split(OUTLINE).length, 2);
  const theme = await run(code);
  assert.deepEqual(completeGroup(theme.groups.a), completeGroup(file.groups.a));
  assert.deepEqual(theme.cssGroups, precompile(file).cssGroups);
  assert.ok(theme.cssGroups.a.css.includes(OUTLINE));
});

test('text that means something in a template literal or a script element stays text', async () => {
  const text = '`${id}\\n</script>$';
  assert.equal(await run(`export default \`${templateText(text)}\``), text);
  assert.doesNotMatch(templateText(text), /<\/script/);
});
