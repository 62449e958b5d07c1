import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyCommands, PLAIN_FORMAT } from './format.ts';

test('a number past the limit is taken as the limit, and is named for a warning', () => {
  const unsupported = new Set();
  const commands = [
    { key: 'font_size', value: '99999' },
    { key: 'linegap', value: '32767' },
  ];
  assert.equal(applyCommands(PLAIN_FORMAT, commands, unsupported).size, 32_767);
  assert.deepEqual([...unsupported], ['font_size past 32767']);
});
