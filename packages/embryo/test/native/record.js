// Writes what EFL does into cases/ and recorded.json:
//   node --import tsx packages/embryo/test/native/record.js
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { casesIn } from '../support/cases.js';
import { generate } from '../support/generate.js';
import { CASES, digest, RECORDED } from '../support/recorded.js';
import { compileWithEfl, runWithEfl } from './efl.js';

const SEEDS = 150;

const recorded = { bytecode: {}, outputs: {} };
for (const { name, source, record } of casesIn(CASES)) {
  const bytecode = compileWithEfl(source);
  record(runWithEfl(bytecode));
  recorded.bytecode[name] = deflateSync(bytecode).toString('base64');
}
for (let seed = 0; seed < SEEDS; seed++) {
  const bytecode = compileWithEfl(generate(seed));
  if (bytecode) recorded.outputs[seed] = digest(runWithEfl(bytecode));
}
writeFileSync(RECORDED, `${JSON.stringify(recorded, null, 1)}\n`);
