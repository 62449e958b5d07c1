// Compiles generated programs with both compilers, and runs both results on both VMs:
//   node --import tsx packages/embryo/test/native/compare.js [COUNT] [FIRST_SEED]
import { generate } from '../support/generate.js';
import { compile, outputOf } from '../support/run.js';
import { compileWithEfl, runWithEfl } from './efl.js';

const [count = 200, first = 0] = process.argv.slice(2).map(Number);
let [differing, refused] = [0, 0];
for (let seed = first; seed < first + count; seed++) {
  const source = generate(seed);
  const [theirs, ours] = [compileWithEfl(source), compile(source)];
  if (!theirs) {
    refused++;
    continue;
  }
  const wanted = runWithEfl(theirs);
  const outputs = {
    "EFL's bytecode on our VM": outputOf(theirs),
    'our bytecode on our VM': outputOf(ours),
    "our bytecode on EFL's VM": runWithEfl(ours),
  };
  const wrong = Object.keys(outputs).filter((way) => outputs[way] !== wanted);
  if (wanted.includes('(stopped)')) wrong.push("EFL's own run, which was stopped");
  if (wrong.length > 0) console.log(`seed ${seed} differs in: ${wrong.join('; ')}`);
  differing += Math.min(wrong.length, 1);
}
console.log(
  `${count - refused - differing} of ${count - refused} programs agree; embryo_cc crashed on ${refused} more`,
);
process.exitCode = differing > 0 ? 1 : 0;
