import assert from 'node:assert/strict';
import { HEADER } from '../src/amx.ts';
import { compileEmbryo } from '../src/compiler/index.ts';
import { loadProgram } from '../src/vm/index.ts';
import { compile, execute, MEMORY } from './support/run.js';

const refuses = (source, pattern, options) => () => {
  const { bytecode, diagnostics } = compileEmbryo(source, options);
  assert.equal(bytecode, undefined);
  assert.ok(
    diagnostics.some(({ message }) => pattern.test(message)),
    diagnostics[0].message,
  );
};

const stops = (source, code) => () => assert.throws(() => execute(compile(source)), { code });

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

export default {
  'brackets inside brackets': refuses(`main() return ${'('.repeat(1e4)}1;`, /nested/),
  'blocks inside blocks': refuses(`main() ${'{'.repeat(1e4)}`, /nested/),
  'a long chain of operators': refuses(`main() { new a; return a${' + a'.repeat(1e4)}; }`, /nested/),
  'a long chain of indexes': refuses(`main() { new a[1]; return a${'[0]'.repeat(1e4)}; }`, /nested/),
  'a macro that names itself': refuses('#define A A A\nmain() A', /without end/),
  'macros that double': refuses(`${lines(40, (n) => `#define M${n} M${n + 1} M${n + 1}`)}\nM0`, /without end/),
  'a file that includes itself': refuses('#include "a"', /files are included/, { include: () => '#include "a"' }),
  'a huge array': refuses('new a[2000000000];', /items/),
  'a huge table': refuses('new a[100000][100000];', /cells/),
  'many large arrays': refuses(
    lines(1000, (n) => `new a${n}[4000000] = { 1, ... };`),
    /cells/,
  ),
  'a huge range of cases': refuses('main() switch (0) { case cellmin..cellmax: {} }', /values at most/),
  'errors without end': refuses(`main() {\n${lines(1e4, (n) => `missing${n}();`)}\n}`, /Too many errors/),
  'faults without end in functions that are never called'() {
    const { bytecode, diagnostics } = compileEmbryo(lines(5e3, (n) => `function${n}() functoin${n}();`));
    assert.ok(bytecode && diagnostics.length < 2000);
  },
  'a long script compiles in step with its length'() {
    const source = `main() { new a;\n${lines(1e4, () => 'a += 2;')}\nreturn a; }`;
    assert.equal(execute(compile(source)), 2e4);
  },

  'an endless loop': stops('main() for (;;) {}', 'TOO_LONG'),
  'an endless loop of large copies': stops('new a[90000], b[90000]; main() for (;;) a = b;', 'TOO_LONG'),
  'an endless loop of long strings': stops('new a[90000] = { 1, ... }, end; main() for (;;) strlen(a);', 'TOO_LONG'),
  'one format that makes a huge string': stops(
    `new a[90000] = { 1, ... }, end; main() for (;;) printf("${'%s'.repeat(60)}"${', a'.repeat(60)});`,
    'TOO_LONG',
  ),
  'endless recursion': stops('main() main();', 'STACK'),
  'a write far outside an array': stops('main() { new a[1], i = 1000000; a[i] = 1; }', 'MEMORY'),
  'a jump out of the code': stops('main() {\n#emit jump 1000000\n}', 'MEMORY'),
  'bytecode that asks for too much memory'() {
    const bytecode = compile('main() {}');
    new DataView(bytecode.buffer).setInt32(HEADER.stackTop, 2 ** 30, true);
    assert.throws(() => loadProgram(bytecode, MEMORY), { code: 'TOO_LARGE' });
  },
  'bytecode that is cut off anywhere'() {
    const bytecode = compile('main() printf("text");');
    for (let length = 0; length < bytecode.length; length++) {
      assert.throws(() => loadProgram(bytecode.slice(0, length), MEMORY), { code: 'FORMAT' });
    }
  },
};
