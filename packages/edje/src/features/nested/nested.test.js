import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { instanceOf } from '../../api/edje-object.ts';
import { loadEdje, registerExternalType } from '../../index.ts';
import { open, signalsOf } from '../../../test/support/play.js';
import { openGroup, watchWarnings } from '../../../test/support/themes.js';

const nesting = await loadEdje(join(import.meta.dirname, '../../../test/engine-cases/nesting.edc'));

const boxesOf = (edje, part) => {
  edje.partsExtents();
  return instanceOf(edje)
    .findPart(part)
    .items.map(({ box }) => Object.values(box).join(' '));
};

const hints = (width, height) => ({ min: { width, height } });

test('paths and aliases reach the parts of inner groups', () => {
  const { edje, clock } = open(nesting, 'outer');
  edje.emit('right:light');
  clock.advance(0);
  const states = ['left:lamp', 'right:lamp', 'bulb'].map((path) => edje.part(path).state.name);
  assert.deepEqual(states, ['default', 'on', 'on']);
  assert.equal(edje.part('left:nothing'), undefined);
  assert.equal(open(nesting, 'weights').edje.part('box[2]:lamp').name, 'lamp');
});

// Read off native's pictures of these groups, at 120 by 90.
const NATIVE_BOXES = {
  horizontal: ['41 32 20 25', '64 35 35 20', '8 40 30 10'],
  vertical: ['45 0 30 10', '50 27 20 25', '42 70 35 20'],
  horizontal_homogeneous: ['50 32 20 25', '83 35 35 20', '4 40 30 10'],
  vertical_homogeneous: ['45 8 30 10', '50 31 20 25', '42 66 35 20'],
  vertical_max: ['45 7 30 10', '50 30 20 25', '42 62 35 20'],
  horizontal_flow: ['76 0 20 50', '23 20 50 10', '30 55 60 30'],
  vertical_flow: ['0 10 50 10', '15 25 20 50', '53 27 60 30'],
  weights: ['0 0 37 90', '62 2 30 20', '39 30 18 30'],
  table: ['0 0 20 14', '22 0 98 14', '7 17 10 69', '67 43 25 20'],
  'table-even': ['0 0 38 44', '40 15 80 14', '25 47 10 39', '88 58 25 20'],
  'table-by-item': ['0 0 38 44', '40 15 80 14', '25 47 10 39', '88 58 25 20'],
};

for (const [group, wanted] of Object.entries(NATIVE_BOXES)) {
  test(`"${group}" puts its children where EFL does`, () => {
    const { edje } = open(nesting, group, [120, 90]);
    const [container] = edje.parts;
    const sizes = group.endsWith('flow')
      ? [hints(50, 10), hints(20, 50), hints(60, 30)]
      : [hints(30, 10), hints(20, 25), hints(35, 20)];
    for (const size of /table|weights/.test(group) ? [] : sizes) container.append({}, size);
    assert.deepEqual(boxesOf(edje, container.name).sort(), wanted.sort());
  });
}

test('box calls keep one element in one place', () => {
  const box = open(nesting, 'horizontal').edje.part('box');
  const [a, b, c] = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
  box.append(a, hints(1, 1));
  box.insert(b, 0, hints(1, 1));
  box.insert(c, a, hints(1, 1));
  box.append(b, hints(1, 1));
  assert.deepEqual(box.children, [c, a, b]);
  assert.deepEqual([box.remove(a), box.remove(a), box.children], [true, false, [c, b]]);
  assert.throws(() => box.insert(b, a), /not in part "box"/);
  box.clear();
  assert.deepEqual(box.children, []);
});

test("table calls leave the theme's own items", () => {
  const table = open(nesting, 'table').edje.part('table');
  const element = {};
  table.pack(element, { column: 3, row: 1, rowSpan: 2 }, hints(1, 1));
  assert.deepEqual([table.childAt(3, 1) === element, table.tableSize], [true, { columns: 4, rows: 3 }]);
  assert.throws(() => table.pack(element, { column: -1, row: 0 }), /no cell at -1, 0/);
  table.clear();
  assert.deepEqual(table.tableSize, { columns: 3, rows: 2 });
});

test('an EXTERNAL gets its parameters and signals, and sends its own', async (t) => {
  const warnings = watchWarnings(t);
  const values = new Map([['level', 0]]);
  const log = [];
  registerExternalType('test/meter', (emit) => ({
    element: {},
    getParameter: (name) => values.get(name),
    setParameter: (name, value) => values.has(name) && !!values.set(name, value),
    onSignal: (emission) => emit(`got,${emission}`),
    destroy: () => log.push('destroyed'),
  }));
  const { edje, clock, heard } = await openGroup(`
    parts {
      external { "meter"; source: "test/meter"; desc { params { double: "level" 0.5; int: "colour" 1; } } }
      external { "other"; source: "test/none"; desc { } }
    }
    programs { program { signal: "up"; source: ""; action: PARAM_SET "meter" "level" "0.75"; } }`);
  assert.equal(edje.part('meter').external.getParameter('level'), 0.5);
  edje.emit('up');
  edje.emit('meter:ping');
  clock.advance(0);
  edje.destroy();
  assert.deepEqual([values.get('level'), log], [0.75, ['destroyed']]);
  assert.ok(signalsOf(heard).includes('got,ping from meter'));
  assert.match(warnings.join(), /no parameter "colour".*needs the EXTERNAL type "test\/none"/);
});
