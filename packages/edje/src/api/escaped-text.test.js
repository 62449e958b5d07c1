import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGroup } from '../../test/support/themes.js';
import { setEscapedText } from '../index.ts';

test('escaped text has its entities read in either type of part, and its tags only in a TEXTBLOCK', async () => {
  const { edje } = await openGroup(
    'parts { text { "line"; desc { text.text: "own"; } } textblock { "block"; desc { } } }',
  );
  const [line, block] = edje.parts;
  for (const part of [line, block]) setEscapedText(part, '&copy; <b>A</b> &amp;lt; &#x42; R&D');
  assert.equal(line.text, '© <b>A</b> &lt; B R&D');
  assert.equal(block.plainText, '© A &lt; B R&D');
  setEscapedText(line, 'a&nothing;b');
  assert.equal(line.text, 'ab');
  setEscapedText(line, undefined);
  assert.equal(line.text, 'own');
});
