import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { compileEmbryo } from './index.ts';
import { casesIn } from '../../test/support/cases.js';
import { generate } from '../../test/support/generate.js';
import { CASES, digest, RECORDED } from '../../test/support/recorded.js';
import { compile, describe, outputOf } from '../../test/support/run.js';

const recorded = JSON.parse(readFileSync(RECORDED, 'utf8'));

for (const { name, source, expected } of casesIn(CASES)) {
  test(`${name}: prints what EFL prints`, () => assert.equal(outputOf(compile(source)), expected));
  test(`${name}: so does embryo_cc's bytecode`, () => {
    const bytecode = new Uint8Array(inflateSync(Buffer.from(recorded.bytecode[name], 'base64')));
    assert.equal(outputOf(bytecode), expected);
  });
}

test('generated programs print what they print on EFL', () => {
  const outputs = Object.keys(recorded.outputs).map((seed) => [seed, digest(outputOf(compile(generate(+seed))))]);
  assert.ok(outputs.length > 100);
  assert.deepEqual(Object.fromEntries(outputs), recorded.outputs);
});

for (const { name, source, expected } of casesIn(new URL('../../test/errors/', import.meta.url))) {
  test(`diagnostics: ${name}`, () => {
    const { bytecode, diagnostics } = compileEmbryo(source);
    assert.equal(diagnostics.map(describe).join(''), expected);
    assert.equal(bytecode, undefined);
  });
}

test('gives the right value where embryo_cc gives rubbish', () => {
  const source = `before(n) return n--;
    main() {
      new Float:f = 1.5, list[] = { 4 }, n = 3, words[3][] = { "a", "bb", "c" };
      new Float:old = f++;
      printf("%f %d %d %d %s", old, before(7), list[0]++, 1 < 2 < n, words[2]);
    }`;
  assert.equal(outputOf(compile(source)), '1.500000 7 4 1 c');
});

test('a default array is fresh at each call, and a default tagof is of the argument', () => {
  const source = `bump(text[] = "a") { text[0]++; printf("%s", text); }
    isFloat({_, Float}:value, tag = tagof value) return tag == tagof(Float:);
    main() { bump(); bump(); printf("%d%d", isFloat(1.0), isFloat(1)); }`;
  assert.equal(outputOf(compile(source)), 'bb10');
});

test('takes a script as editors save it', () => {
  const source = '#define N \\\n 2\nmain() {\n\tprintf("%d", N) // two\n}\n';
  for (const saved of [`\uFEFF${source}`, source.replaceAll('\n', '\r\n'), source.replaceAll('\n', '\r')]) {
    assert.equal(outputOf(compile(saved)), '2');
  }
});

test("JavaScript's own names are ordinary names", () => {
  const source = `#define toString 2
    constructor(__proto__) return __proto__ * toString;
    main() { new valueOf:hasOwnProperty = valueOf:4; printf("%d", constructor(_:hasOwnProperty)); }`;
  assert.equal(outputOf(compile(source)), '8');
});

test('includes come from the host, and their diagnostics name their file', () => {
  const include = (name) => ({ 'good.inc': 'const N = 5;', bad: '\nconst M = nothing;' })[name];
  assert.equal(outputOf(compile('#include <edje>\n#include "good"\nmain() printf("%d", N);', { include })), '5');
  const [{ file, line }] = compileEmbryo('#include <bad>', { include }).diagnostics;
  assert.deepEqual([file, line], ['bad', 2]);
});

test('a syntax error in a stock function counts once it is called', () => {
  const severities = (main) =>
    compileEmbryo(`stock f() { return 1 1; }\nmain() { ${main} }`).diagnostics.map(({ severity }) => severity);
  assert.deepEqual([severities(''), severities('f();')], [['warning'], ['error']]);
});

test('a fault in a function that is never called is a warning, as embryo_cc builds such scripts', () => {
  const { bytecode, diagnostics } = compileEmbryo('unused() missing();\nmain() printf("ok");');
  assert.equal(outputOf(bytecode), 'ok');
  assert.deepEqual(
    diagnostics.map(({ severity }) => severity),
    ['warning'],
  );
});
