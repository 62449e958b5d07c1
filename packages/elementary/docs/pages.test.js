import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { widgetFiles } from '../build/widgets.js';
import { contractTables } from './contract-tables.js';
import { DOCS, renderPages } from './pages.js';

const pages = await renderPages();

test('the pages about widgets are what their sources generate', () => {
  const stale = Object.keys(pages).filter((path) => readFileSync(join(DOCS, path), 'utf8') !== pages[path]);
  assert.deepEqual(stale, [], `Run "npm run docs:widgets" for ${stale.join(', ')}`);
});

test('no page outlives its widget', () => {
  const names = readdirSync(join(DOCS, 'widgets')).filter((name) => name.endsWith('.md'));
  const orphans = names.filter((name) => !pages[`widgets/${name}`]);
  assert.deepEqual(orphans, []);
});

test('a shared member stands once, and a widget has its own members and its contract', () => {
  const pagesWith = (text) => Object.keys(pages).filter((path) => pages[path].includes(text));
  assert.deepEqual(pagesWith('| `elm-theme-changed` |'), ['every-widget.md']);
  assert.deepEqual(pagesWith('| `:state(user-invalid)` |'), ['every-widget.md']);
  assert.deepEqual(pagesWith('| `autorepeat-delay` | number |'), ['widgets/button.md']);
  assert.ok(pagesWith('| `elm,action,click` | yes |').includes('widgets/button.md'));
});

test('a page names every part and signal of its contract, and opens with no name of a group', () => {
  for (const [name, path] of Object.entries(widgetFiles('contract.json'))) {
    const [manual, contract] = pages[`widgets/${name}.md`].split('## Theme contract');
    const { groups } = JSON.parse(readFileSync(path, 'utf8'));
    const names = groups.flatMap((group) => Object.keys({ ...group.parts, ...group.signalsIn, ...group.signalsOut }));
    assert.deepEqual(
      names.filter((one) => !contract.includes(`\`${one}\``)),
      [],
      name,
    );
    assert.doesNotMatch(manual, /drawn by `elm\//, name);
  }
});

test('a table that repeats an earlier one refers to it, and lists only what it adds', () => {
  const signalsIn = { on: 'Lit.', off: 'Lit.', blink: 'Once.' };
  const lamp = { names: ['lamp'], signalsIn };
  const head = '| signal in | meaning |\n|---|---|\n';
  assert.deepEqual(contractTables(lamp), [`${head}| \`on\`, \`off\` | Lit. |\n| \`blink\` | Once. |`]);
  assert.deepEqual(contractTables({ signalsIn }, [lamp]), ['It has the incoming signals of `lamp`.']);
  assert.deepEqual(contractTables({ signalsIn: { ...signalsIn, dim: 'Half.' } }, [lamp]), [
    'It has the incoming signals of `lamp`, and:',
    `${head}| \`dim\` | Half. |`,
  ]);
  assert.match(contractTables({ signalsIn: { ...signalsIn, blink: 'Twice.' } }, [lamp])[0], /`on`, `off`/);
});
