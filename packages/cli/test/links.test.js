import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pages } from './docs/manual.js';
import { ROOT } from './support/install.js';

test('every page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const path of reached) {
    const links = pages.find((page) => page.path === path)?.links ?? [];
    for (const link of links) reached.add(join(dirname(path), link.split('#')[0]));
  }
  assert.deepEqual(
    pages.map(({ path }) => path).filter((path) => !reached.has(path)),
    [],
  );
});

test('the pages of docs/ link only to what the package ships with them', () => {
  const leaving = pages
    .filter(({ path }) => path.startsWith('docs/'))
    .flatMap(({ path, links }) =>
      links.filter((link) => link.startsWith('..')).map((link) => join(dirname(path), link)),
    )
    .filter((target) => !/^(docs\/|README\.md)/.test(target));
  assert.deepEqual(leaving, []);
});

for (const { path, links, anchors } of pages) {
  test(`each relative link in ${path} leads to a file, and to its heading`, () => {
    const broken = links.filter((link) => {
      if (/^[a-z]+:/.test(link)) return false;
      const [file, anchor] = link.split('#');
      const target = join(ROOT, dirname(path), decodeURI(file));
      const known = file ? pages.find((other) => join(ROOT, other.path) === target)?.anchors : anchors;
      return !existsSync(target) || (anchor !== undefined && !known?.includes(anchor));
    });
    assert.deepEqual(broken, []);
  });
}
