import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { GROUPS, SETTINGS, TEXTS } from '../../../test/textblock/cases.js';
import { open } from '../../../test/textblock/open.js';

const native = JSON.parse(readFileSync(new URL('../../../test/textblock/native.json', import.meta.url), 'utf8'));

/** The part's x, y, width and height, then the group's minimum size. */
function sizes(group, markup, setting) {
  const { edje, part } = open(group, markup, setting);
  return [...Object.values(part.geometry), ...Object.values(edje.minSize())].join(' ');
}

for (const [name, markup] of Object.entries(TEXTS)) {
  test(`a TEXTBLOCK with ${name} is as large as in EFL`, () => {
    // Next to an item, EFL puts its ellipsis elsewhere: see docs/textblock.md.
    for (const group of GROUPS.filter((each) => name !== 'items' || each !== 'cut'))
      assert.equal(SETTINGS.map((setting) => sizes(group, markup, setting)).join(', '), native[name][group], group);
  });
}
