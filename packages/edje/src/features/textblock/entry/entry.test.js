import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from '../../../../test/textblock/open.js';

const MARKUP = 'one <b>two</b> three<br/>a&lt;b';

test('only a part with an entry mode has an entry, and its state gives it no text', () => {
  assert.equal(open('plain').part.entry, undefined);
  assert.equal(open('lines').part.text, '');
});

test('a cursor moves, and tells where it is, as in EFL 1.26.3', () => {
  const cursor = open('lines', MARKUP).part.entry.cursor();
  const steps = [
    [() => (cursor.position = 4), [4, '45 5 10 10', 't', true, false]],
    [() => cursor.next(), [5, '55 5 10 10', 'w', false, false]],
    [() => cursor.down(), [13, '55 15 1 10', '<br/>', true, true]],
    [() => cursor.toLineStart(), [8, '5 15 10 10', 't', false, false]],
    [() => cursor.up(), [0, '5 5 10 10', 'o', false, false]],
    [() => cursor.toLineEnd(), [7, '75 5 1 10', ' ', true, false]],
    [() => cursor.toEnd(), [17, '35 25 1 10', '', false, false]],
    [() => (cursor.position = 15), [15, '15 25 10 10', '<', false, false]],
  ];
  for (const [move, wanted] of steps) {
    move();
    const { position, geometry, content, isFormat, isVisibleFormat } = cursor;
    assert.deepEqual([position, Object.values(geometry).join(' '), content, isFormat, isVisibleFormat], wanted);
  }
});

test('a cursor stops at the ends, and steps over a whole character', () => {
  const cursor = open('line', '👩‍💻e\u0301').part.entry.cursor('user');
  assert.deepEqual([cursor.previous(), cursor.up(), cursor.down()], [false, false, false]);
  assert.deepEqual(
    [cursor.next(), cursor.position, cursor.next(), cursor.position, cursor.next()],
    [true, 5, true, 7, false],
  );
  assert.throws(() => (cursor.position = NaN), RangeError);
});

test('selecting and inserting leave the text and the signals of EFL 1.26.3', () => {
  const { part, heard } = open('lines', MARKUP);
  const { entry } = part;
  const cursor = entry.cursor();
  cursor.position = 2;
  entry.selectBegin();
  cursor.position = 6;
  entry.selectExtend();
  assert.equal(entry.selection, 'e <b>tw');
  entry.insert('X');
  assert.deepEqual([part.text, cursor.position], ['on<b>Xo</b> three<br/>a&lt;b', 3]);
  heard();
  entry.userInsert('Y');
  assert.deepEqual(heard(), ['entry,changed', 'entry,changed,user', 'cursor,changed']);
  entry.append('Z');
  assert.deepEqual([heard(), part.text, cursor.position], [['entry,changed'], 'on<b>XYo</b> three<br/>a&lt;bZ', 4]);
  entry.selectAll();
  assert.deepEqual([heard().slice(0, 2), entry.selection], [['selection,start', 'selection,changed'], part.text]);
  entry.selectNone();
  assert.deepEqual([heard(), cursor.position], [['selection,cleared'], 16]);
});

test('the spare cursors keep to their text', () => {
  const { entry } = open('line', 'abcdef').part;
  entry.cursor('extra').position = 4;
  entry.select(0, 2);
  entry.insert('12345');
  assert.equal(entry.cursor('extra').content, 'e');
  assert.throws(() => entry.cursor('other'), /main, selection-begin/);
});

test('filters change or refuse what is inserted, in order, until they are removed', () => {
  const { part } = open('line');
  const { entry } = part;
  const remove = entry.addMarkupFilter((markup) => `<b>${markup}</b>`);
  entry.addInsertFilter((text) => (/\d/.test(text) ? undefined : text.toUpperCase()));
  entry.insert('a');
  entry.insert('1');
  remove();
  entry.insert('b');
  assert.equal(part.text, '<b>AB</b>');
  part.text = 'set 1';
  assert.equal(part.text, 'set 1');
});

test('rows take the place of the text in sizing', () => {
  const { edje, part } = open('lines', 'a<br/>b<br/>c<br/>d');
  assert.equal(edje.minSize().height, 45);
  part.entry.rows = 2;
  assert.equal(edje.minSize().height, 25);
  assert.throws(() => (part.entry.rows = 0), RangeError);
});

test('a wrong input hint is refused, with the choices, and changes nothing', () => {
  const { entry } = open('line').part;
  entry.inputHints = { layout: 'email' };
  assert.throws(() => (entry.inputHints = { layout: 'url', returnKey: 'fly' }), /"fly".*default, done/);
  assert.throws(() => (entry.inputHints = { keyboard: 'url' }), /"keyboard" is not/);
  assert.equal(entry.inputHints.layout, 'email');
});
