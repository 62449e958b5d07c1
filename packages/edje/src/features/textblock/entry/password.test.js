import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from '../../../../test/support/play.js';
import { file } from '../../../../test/textblock/open.js';
import { instanceOf } from '../../../api/edje-object.ts';
import { edjeSettings } from '../../../index.ts';
import { currentText } from '../block/textblock-part.ts';

test('a password shows one typed character for the time that is set, and nothing that is pasted', (t) => {
  const { edje, clock } = open(file, 'password', [300, 40]);
  const { entry } = edje.part('text');
  const shown = () =>
    currentText(instanceOf(edje).findPart('text'))
      .layout.lines[0].pieces.map((piece) => piece.shown)
      .join('');
  entry.userInsert('a');
  assert.equal(shown(), '*');

  edjeSettings.passwordShowLast = 2;
  t.after(() => (edjeSettings.passwordShowLast = 0));
  entry.userInsert('b');
  clock.advance(1.5);
  entry.userInsert('😀');
  clock.advance(1.5);
  assert.equal(shown(), '**😀');
  clock.advance(0.5);
  assert.equal(shown(), '***');

  entry.userInsert('cd');
  assert.equal(shown(), '*****');
  entry.insert('e');
  assert.equal(shown(), '******');
  assert.throws(() => (edjeSettings.passwordShowLast = -1), RangeError);
});
