import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { instanceOf } from '../../api/edje-object.ts';
import { Pointer } from '../../input/pointer.ts';
import { placedText } from './block/placed.ts';
import { open } from '../../../test/textblock/open.js';

function linesOf({ edje, part }) {
  assert.ok(part.geometry);
  const { lines } = placedText(instanceOf(edje).findPart('text')).layout;
  return lines.map(({ pieces }) => pieces.map(({ shown }) => shown).join(''));
}

test('plain text comes back as it was set, and is never markup', () => {
  const { part } = open('plain');
  const text = fc.string({ unit: fc.constantFrom(..."<>&;/=' \n\tab#😀", '<b>', '&lt;', '<br/>') });
  fc.assert(
    fc.property(text, (given) => {
      part.plainText = given;
      assert.equal(part.plainText, given);
      assert.equal(part.textblock.naturalSize.height, 10 * given.split('\n').length);
    }),
    { seed: 1 },
  );
});

test("entities and the style's own tags give their characters", () => {
  const { part } = open('plain', '&lt;&copy;&#65;&#x1F600;&unknown;<rule>a<tab/><em>b</em><__proto__>c');
  assert.equal(part.plainText, '<©A😀&unknown;\na\tbc');
});

test('lines break by word, by character, or by either', () => {
  const lines = (wrap) => linesOf(open('word', `<wrap=${wrap}>an incomprehensible end</>`, { width: 80 }));
  assert.deepEqual(lines('word'), ['an', 'incomprehensible', 'end']);
  assert.deepEqual(lines('char'), ['an incom', 'prehensi', 'ble end']);
  assert.deepEqual(lines('mixed'), ['an', 'incompre', 'hensible', 'end']);
  assert.deepEqual(lines('none'), ['an incomprehensible end']);
});

test('an ellipsis stands at the start, the middle or the end', () => {
  const cut = (place) => linesOf(open('word', `<wrap=none ellipsis=${place}>abcdefghijkl</>`, { width: 75 }))[0];
  assert.deepEqual(['0.0', '0.5', '1.0'].map(cut), ['…ghijkl', 'abc…jkl', 'abcdef…']);
  assert.deepEqual(linesOf(open('cut', 'one two three four five', { width: 90, height: 25 })), [
    'one two',
    'three fo…',
  ]);
});

test('fit takes the largest size that the box holds', () => {
  const { edje, part } = open('fit', 'abcde', { width: 104, height: 100 });
  assert.deepEqual(part.textblock.formattedSize, { width: 100, height: 20 });
  edje.resize(1000, 1000);
  assert.deepEqual(part.textblock.formattedSize, { width: 200, height: 40 });
});

test('user styles stack, add tags, and come off again', () => {
  const { edje, part } = open('plain', 'a<huge>b</huge>');
  const { textblock } = part;
  textblock.pushStyle("DEFAULT='font_size=20'");
  textblock.pushStyle("huge='+ font_size=50'");
  assert.deepEqual(edje.minSize(), { width: 70, height: 50 });
  assert.equal(textblock.popStyle(), "huge='+ font_size=50'");
  assert.equal(textblock.peekStyle(), "DEFAULT='font_size=20'");
  assert.deepEqual(edje.minSize(), { width: 40, height: 20 });
  textblock.popStyle();
  assert.deepEqual([edje.minSize(), textblock.popStyle()], [{ width: 20, height: 10 }, undefined]);
  assert.throws(() => textblock.pushStyle('font_size=20'), /DEFAULT=/);
});

test("a text class changes one object's text, and no other's", () => {
  const [one, other] = [open('classy', 'ab'), open('classy', 'ab')];
  one.edje.setTextClass('body', { font: '', size: -300 });
  assert.deepEqual([one.edje.minSize().width, other.edje.minSize().width], [60, 20]);
  one.edje.setTextClass('body', undefined);
  assert.equal(one.edje.minSize().width, 20);
});

test('a setting that is not supported is named in a warning', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  open('plain', '<gfx_filter=blur>a</>').edje.minSize();
  assert.match(warn.mock.calls[0].arguments[0], /"text" of group "plain".*"gfx_filter"/);
});

test('tags past the limit of nesting are dropped, with a warning', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const { edje } = open('plain', `${'<b>'.repeat(5000)}<font_size=50>a${'</>'.repeat(5001)}b`);
  assert.deepEqual(edje.minSize(), { width: 20, height: 10 });
  assert.match(warn.mock.calls[0].arguments[0], /more than 200 deep/);
});

// The values of the next two tests are EFL 1.26.3's.
const LINKED = 'go <a href=one>here</a><item size=20x15 href=pic></item>';

test('anchors and items tell where they are', () => {
  const { anchors, items } = open('selectable', LINKED).part.textblock;
  assert.deepEqual(anchors, [{ name: 'one', rectangles: [{ x: 30, y: 0, width: 40, height: 15 }] }]);
  assert.deepEqual(items, [{ name: 'pic', geometry: { x: 70, y: 0, width: 20, height: 15 } }]);
});

function pointAt(group) {
  const { edje, heard } = open(group, LINKED);
  const pointer = new Pointer(instanceOf(edje));
  return (call, ...args) => {
    pointer[call](...args);
    return heard().flatMap((emission) => emission.match(/(?<=^anchor,mouse,).*/) ?? []);
  };
}

test('an anchor hears the pointer', () => {
  const act = pointAt('selectable');
  assert.deepEqual(act('move', 10, 15), []);
  assert.deepEqual(act('move', 40, 15), ['in,one', 'move,one']);
  assert.deepEqual(act('down', 1), ['down,1,one']);
  assert.deepEqual(act('up', 1), ['up,1,one', 'clicked,1,one']);
  assert.deepEqual(act('move', 80, 15), ['out,one']);
});

test('a press that starts or ends off an anchor does not click it', () => {
  const act = pointAt('selectable');
  const drag = (from, to) => [act('move', from, 15), act('down', 1), act('move', to, 15), act('up', 1)].flat();
  assert.deepEqual(drag(40, 10), ['in,one', 'move,one', 'down,1,one', 'move,one', 'up,1,one', 'out,one']);
  assert.ok(!drag(10, 40).includes('clicked,1,one'));
});
