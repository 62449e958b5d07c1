import { compileEmbryo } from '../../src/compiler/index.ts';
import { EmbryoError, format, loadProgram, Machine, native, STANDARD_NATIVES } from '../../src/vm/index.ts';

export const MEMORY = 2 ** 20;

const NATIVES = new Map(
  Object.entries({
    ...STANDARD_NATIVES,
    printf: native('b*', (output, template, values) => void output.push(format(template, values))),
  }),
);

/** Runs main(), and adds what it prints to `output`. A fault is thrown. */
export function execute(bytecode, output = [], steps = 5_000_000) {
  const program = loadProgram(bytecode, MEMORY);
  const callNative = (machine, name, first, count) => NATIVES.get(name)?.(output, machine, first, count) ?? 0;
  return new Machine(program, { steps }, callNative).run(program.functions.get('main') ?? 0);
}

/** What main() prints, a byte to a character, in the form that native/run.c gives. */
export function outputOf(bytecode) {
  const output = [];
  try {
    execute(bytecode, output);
  } catch (error) {
    if (!(error instanceof EmbryoError)) throw error;
    output.push('(stopped)\n');
  }
  return output.join('');
}

export const describe = ({ line, column, severity, message, suggestion }) =>
  `${line}:${column} ${severity}: ${message}${suggestion ? ` (${suggestion}?)` : ''}\n`;

export function compile(source, options) {
  const { bytecode, diagnostics } = compileEmbryo(source, options);
  if (!bytecode) throw new Error(diagnostics.map(describe).join(''));
  return bytecode;
}
