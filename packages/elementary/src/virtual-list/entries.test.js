import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Entries } from './entries.ts';
import { findByValue } from './find.ts';
import { ItemReader } from './item-class.ts';
import { Lines } from './lines.ts';

const reader = new ItemReader({});

function open(items, spliced = () => {}) {
  const entries = new Entries({ reader: () => reader, isTree: () => true, spliced, replaced() {} });
  entries.setItems(items);
  return entries;
}

/** A seeded source of whole numbers below a limit. */
const randomFrom = (seed) => (limit) => (seed = (seed * 48271) % 2147483647) % limit;

test('after any edits, the rows and their places are those that plain nested arrays give', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const random = randomFrom(seed);
    const grow = (depth) => ({
      style: random(6) ? '' : 'group_index',
      expanded: !random(2),
      children: Array.from({ length: depth < 3 ? random(4) : 0 }, () => grow(depth + 1)),
    });
    const rowsOf = (siblings, depth = 0) =>
      siblings.flatMap((item, position) => [
        { item, siblings, depth, position },
        ...(item.expanded ? rowsOf(item.children, depth + 1) : []),
      ]);
    const newLines = () =>
      Object.assign(new Lines(entries, ({ data }) => reader.isHeading(data)), { cells: { columns: 3, height: 70 } });
    const placesIn = (each) => entries.list.map((_, index) => [each.topOf(index), each.columnOf(index)]);
    const roots = [grow(0), grow(0), grow(0)];
    let lines = undefined;
    const entries = open([...roots], (index) => lines?.forgetFrom(index));
    lines = newLines();

    for (let step = 0; step < 40; step++) {
      const rows = rowsOf(roots);
      const index = random(rows.length + 1);
      const { item, siblings = roots, position = roots.length } = rows[index] ?? {};
      const edit = item ? random(5) : 0;
      if (edit === 0) {
        siblings.splice(position, 0, grow(1));
        entries.insert(index, siblings[position]);
      } else if (edit === 1) {
        const count = random(5);
        for (const row of rows.slice(index, index + count)) row.siblings.splice(row.siblings.indexOf(row.item), 1);
        entries.remove(index, count);
      } else if (edit === 2) {
        item.children.reverse();
        entries.update(index, item);
      } else if (edit === 3) entries.setItems([...roots.reverse()]);
      else if (item.children.length > 0) entries.setExpanded(index, (item.expanded = !item.expanded));

      const expected = rowsOf(roots);
      assert.equal(entries.list.length, expected.length, `seed ${seed}, step ${step}`);
      entries.list.forEach((entry, at) => {
        assert.equal(entry.data, expected[at].item);
        assert.deepEqual(
          [entry.depth, entry.position, entries.has(entry)],
          [expected[at].depth, expected[at].position, true],
        );
      });
      assert.deepEqual(placesIn(lines), placesIn(newLines()));
    }
  }
});

test('an item that is inside itself opens one level at a time, and a search through it ends', () => {
  const loop = { text: 'loop', expanded: true };
  loop.children = [loop, loop];
  const entries = open([loop]);
  assert.equal(entries.list.length, 3);
  entries.setExpanded(1, true);
  assert.equal(entries.list.length, 5);
  assert.equal(findByValue('other', entries, reader), undefined);
});
