import assert from 'node:assert/strict';
import { compileEmbryo } from '../src/compiler/index.ts';
import { EmbryoError } from '../src/vm/index.ts';
import { casesIn } from './support/cases.js';
import { CASES } from './support/recorded.js';
import { compile, execute } from './support/run.js';

const STEPS = 20_000;
const sources = casesIn(CASES).map(({ source }) => source);

export default [
  {
    name: 'embryo-source',
    seeds: [...sources, ...casesIn(new URL('errors/', import.meta.url)).map(({ source }) => source)],
    words: `new static const public stock native forward enum operator Float: _: sizeof tagof defined char switch case
      default: goto return break for while do if else ... .. [] {} () & _ ? : , = += ++ < "a" !"a" 1.5 cellmin
      #define #if #else #endif #emit #pragma %1 main`.split(/\s+/),
    run(source) {
      const { bytecode, diagnostics } = compileEmbryo(source);
      assert.equal(
        !bytecode,
        diagnostics.some(({ severity }) => severity === 'error'),
      );
      assert.ok(diagnostics.every(({ line, column }) => line >= 1 && column >= 1));
      if (bytecode) execute(bytecode, [], STEPS);
    },
    // What the compiler writes must always load.
    isExpected: (error) => error instanceof EmbryoError && error.code !== 'FORMAT',
  },
  {
    name: 'embryo-bytecode',
    seeds: sources.map((source) => compile(source)),
    run: (bytecode) => void execute(bytecode, [], STEPS),
    isExpected: (error) => error instanceof EmbryoError,
  },
];
