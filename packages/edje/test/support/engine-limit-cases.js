import assert from 'node:assert/strict';
import { MAX_DEPENDENCY_CHAIN, MAX_GROUP_DEPTH } from '@elementary-dom/model';
import { matchesGlob } from '../../src/util/glob.ts';
import { open } from './play.js';
import { compile, openGroup } from './themes.js';

const warnings = [];
console.warn = (line) => warnings.push(line);

const template = await compile(`collections {
  group { "leaf"; }
  group { "main"; parts { group { "g"; source: "leaf"; desc { } } box { "b"; desc { } } } }
}`);
const withGroups = (groups) => ({ ...template, groups });
const holding = (...sources) => ({ parts: sources.map((source) => ({ name: 'g', type: 'GROUP', source })) });
const range = (length) => [...Array(length).keys()];

async function assertStopped(programs, warning) {
  const { edje, clock } = await openGroup(`parts { rect { "a"; desc { } } } programs { ${programs} }`);
  warnings.length = 0;
  edje.emit('go');
  for (let frame = 0; frame < 20; frame++) clock.advance(0.02);
  assert.match(warnings.join(), warning);
}

const echo = 'program { signal: "go"; source: ""; action: SIGNAL_EMIT "go" ""; }';

export default {
  'a group that contains itself'() {
    const file = withGroups({ main: holding('inner'), inner: holding('main') });
    assert.throws(() => open(file, 'main'), { code: 'RECURSIVE_REFERENCE', message: /main → inner → main/ });
  },
  'groups nested too deep'() {
    const chain = range(MAX_GROUP_DEPTH + 1).map((at) => [`g${at}`, holding(`g${at + 1}`)]);
    assert.throws(() => open(withGroups(Object.fromEntries(chain)), 'g0'), { message: /over \d+ deep/ });
  },
  'groups that double at each level'() {
    const tree = range(30).map((at) => [`g${at}`, holding(`g${at + 1}`, `g${at + 1}`)]);
    const file = withGroups({ ...Object.fromEntries(tree), g30: {} });
    assert.throws(() => open(file, 'g0'), { code: 'RESOURCE_ALLOCATION_FAILED', message: /over \d+ parts/ });
  },
  'an item spread a billion times'() {
    const file = withGroups({ main: { parts: [{ type: 'TABLE', items: [{ spread: [40_000, 40_000] }] }] } });
    assert.throws(() => open(file, 'main'), { code: 'RESOURCE_ALLOCATION_FAILED' });
  },
  'a long chain of dependent parts'() {
    const link = (at) => ({ type: 'RECT', descriptions: [{ rel1: { to: [at + 1, at + 1] } }] });
    open(withGroups({ main: { parts: range(MAX_DEPENDENCY_CHAIN * 2).map(link) } }), 'main');
    assert.match(warnings.join(), /a chain of over \d+ dependent parts/);
  },
  'signals that double': () => assertStopped(echo + echo, /passed \d+ signals/),
  'a program that follows itself': () =>
    assertStopped('program { "p"; signal: "go"; source: ""; after: "p"; }', /a loop that takes no time/),
  'delayed programs that double': () =>
    assertStopped(echo.replace('action', 'in: 0.01 0; action').repeat(2), /timers waiting/),
  'a glob of many stars'() {
    assert.equal(matchesGlob(`${'*a'.repeat(500)}b`, 'a'.repeat(5000)), false);
  },
};
