import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileEdc, memoryHost } from '@elementary-dom/edc';
import { EdjeObject, loadEdje, renderGroup } from '../toolkit.ts';
import { compileGroup } from './compile.ts';

async function fileOf(group, head = '') {
  const source = `${head} collections.group { "g"; ${group} }`;
  const { file, diagnostics } = await compileEdc('test.edc', memoryHost([['test.edc', source]]));
  assert.ok(file, diagnostics.map(({ message }) => message).join());
  return loadEdje(file);
}

const RIGID = 'fixed: 1 1; align: 0 0.5; rel2.relative: 0 1;';

for (const [name, group, part, property] of [
  ['a script', 'script { public f() {} }', undefined, 'script'],
  ['a wish for the solver', 'data.item: "web.layout" "script";', undefined, 'data.item'],
  ['fitted text', 'parts.text { "t"; desc.text.fit: 1 1; }', 't', 'text.fit'],
  ['an aspect with content', 'parts.swallow { "s"; desc.aspect: 1 1; }', 's', 'aspect'],
  [
    'a row that is off the middle',
    'parts.box { "b"; desc.box { layout: "horizontal"; align: 0.3 0.5; } }',
    'b',
    'box.align',
  ],
  ['a table that is off the middle', 'parts.table { "t"; desc.table.align: 0.5 0.8; }', 't', 'table.align'],
  [
    'content that places a part and yet makes nothing grow',
    `parts { swallow { "a"; desc { ${RIGID} } }
      text { "t"; desc { fixed: 1 1; rel1 { to_x: "a"; relative: 1 0; } } } }`,
    'a',
    'fixed',
  ],
  [
    'a part between two contents that are in no row',
    `parts { swallow { "a"; desc { ${RIGID} } } swallow { "b"; desc { ${RIGID} } }
      rect { "r"; desc { fixed: 1 1; rel1 { to_x: "a"; relative: 1 0; } rel2.to_x: "b"; } } }`,
    'b',
    'rel1, rel2 (x)',
  ],
]) {
  test(`${name} keeps a group on the solver, and is named`, async () => {
    const { obstacle } = compileGroup(await fileOf(group), 'g');
    assert.deepEqual([obstacle.part, obstacle.property], [part, property]);
  });
}

test('a picture that halving cannot shrink to its part keeps a group on the solver', async () => {
  const obstacles = [];
  for (const size of ['max: 22 22', 'max: 16 16', 'max: 11 11', 'rel2.relative: 0 0; min: 16 16']) {
    const file = structuredClone(await fileOf(`parts.image { "i"; desc { ${size}; } }`));
    file.images = [{ size: [44, 44] }];
    const [state] = file.groups.g.parts[0].descriptions;
    state.image = { ...state.image, normal: { id: 0, set: false } };
    obstacles.push(compileGroup(file, 'g').obstacle?.property);
  }
  assert.deepEqual(obstacles, [undefined, 'max', undefined, 'max']);
});

test('a state that no program sets is no obstacle', async () => {
  assert.ok(compileGroup(await fileOf('parts.rect { "r"; desc { } desc { "never"; map.on: 1; } }'), 'g').group);
});

test('equal groups have one sheet, and others have another', async () => {
  const ids = [];
  for (const min of [5, 5, 6])
    ids.push(compileGroup(await fileOf(`parts.rect { "r"; desc.min: ${min} 0; }`), 'g').group.id);
  assert.deepEqual([ids[0] === ids[1], ids[0] === ids[2]], [true, false]);
});

test("no string of a theme's escapes into the sheet or the markup", async () => {
  const evil = String.raw`</style><img src=x>\"'{}url(#0);`;
  const file = await fileOf(`parts.text { "${evil}"; desc { } desc { "${evil}"; color_class: "${evil}";
    text { text: "${evil}"; font: "${evil}"; size: 9; } } }
    program { signal: "go"; action: STATE_SET "${evil}"; target: "${evil}"; }`);
  const edje = new EdjeObject(file, 'g');
  edje.emit('go');
  const { html, sheets } = renderGroup(edje);
  assert.doesNotMatch(sheets[0].css, /<|url\(|\{\}/);
  assert.match(html, /&#60;img src=x&#62;/);
  assert.deepEqual([...new Set(html.match(/<\/?\w+/g))], ['<div', '</div']);
});

test("a drag's value goes into a style attribute, or for a strict CSP into a sheet", async () => {
  const edje = new EdjeObject(
    await fileOf('parts { rect { "t"; } rect { "d"; dragable { confine: "t"; x: 1 1 0; } } }'),
    'g',
  );
  edje.part('d').drag = { x: 0.25, y: 0 };
  assert.match(renderGroup(edje).html, /style="--edje--x1:0.25"/);
  const { html, sheets } = renderGroup(edje, { styleAttributes: false });
  assert.doesNotMatch(html, /style=/);
  assert.match(sheets[1].css, /--edje--x1:0.25/);
});
