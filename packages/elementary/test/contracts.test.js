import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { SOURCES, widgetFiles } from '../build/widgets.js';

const read = (path) => ({ ...JSON.parse(readFileSync(path, 'utf8')), folder: dirname(path) });
const common = read(join(SOURCES, 'base/contract.json'));
const contracts = Object.values(widgetFiles('contract.json')).map(read);

/** The part and signal names that a folder's code spells out in full. */
function namesIn(folder) {
  const files = readdirSync(folder).filter((file) => /(?<!\.stories|specimens)\.ts$/.test(file));
  const code = files.map((file) => readFileSync(join(folder, file), 'utf8'));
  return code.join().match(/(?<=')elm[.,][\w.,]*\w(?=')/g) ?? [];
}

const namesOf = (groups) =>
  groups.flatMap(({ parts, signalsIn, signalsOut }) => Object.keys({ ...parts, ...signalsIn, ...signalsOut }));

for (const { tag, folder, groups } of contracts) {
  test(`the contract of <${tag}> has every name that its code uses`, () => {
    const known = namesOf([common, ...groups]);
    assert.deepEqual(
      [...new Set(namesIn(folder))].filter((name) => !known.includes(name)),
      [],
    );
  });
}

test('every group, part and signal of a contract says what it means', () => {
  const unexplained = contracts
    .flatMap(({ groups }) => groups)
    .flatMap(({ names, meaning, parts, signalsIn = {}, signalsOut }) => [
      [names[0], meaning],
      ...Object.entries(signalsIn),
      ...Object.entries({ ...parts, ...signalsOut }).map(([name, entry]) => [name, entry.meaning]),
    ])
    .filter(([, meaning]) => typeof meaning !== 'string' || meaning === '');
  assert.deepEqual(unexplained, []);
});
