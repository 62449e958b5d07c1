import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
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
