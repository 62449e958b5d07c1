import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGroup, watchWarnings } from '../../../test/support/themes.js';
import { externalParameters, registerExternalType } from '../../index.ts';

const PARAMETERS = [
  { name: 'level', type: 'int', default: 1, min: 1, max: 9, step: 2 },
  { name: 'shape', type: 'choice', default: 'round', choices: ['round', 'square'] },
];

function dial() {
  const values = Object.fromEntries(PARAMETERS.map((each) => [each.name, each.default]));
  return {
    element: {},
    getParameter: (name) => values[name],
    setParameter: (name, value) => ((values[name] = value), true),
  };
}

test('a type describes its parameters, with a list or with a function that is called once', (t) => {
  const describe = t.mock.fn(() => PARAMETERS);
  registerExternalType('test/lazy', dial, describe);
  registerExternalType('test/silent', dial);
  assert.equal(describe.mock.callCount(), 0);
  assert.deepEqual(['test/lazy', 'test/lazy', 'test/silent', 'test/none'].map(externalParameters), [
    PARAMETERS,
    PARAMETERS,
    [],
    undefined,
  ]);
  assert.equal(describe.mock.callCount(), 1);
});

for (const [name, given, expected, rule] of [
  ['level', '5.9', 5],
  ['level', '-1', 1, 'at least 1'],
  ['level', '11', 1, 'at most 9'],
  ['level', '4', 1, 'in steps of 2'],
  ['shape', 'square', 'square'],
  ['shape', 'oval', 'round', 'one of round, square'],
]) {
  test(`PARAM_SET of ${name} to ${given} gives ${expected}`, async (t) => {
    const warnings = watchWarnings(t);
    registerExternalType('test/dial', dial, PARAMETERS);
    const { edje } = await openGroup(`parts { external { "dial"; source: "test/dial"; desc { } } }
      programs { program { signal: "load"; source: ""; action: PARAM_SET "dial" "${name}" "${given}"; } }`);
    assert.equal(edje.part('dial').external.getParameter(name), expected);
    assert.deepEqual(
      warnings.map((line) => /must be (.*), so/.exec(line)?.[1]),
      rule ? [rule] : [],
    );
  });
}
