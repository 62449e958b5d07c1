import { CELL, ENTRY_WITH_OFFSET, HEADER, HEADER_SIZE, MAGIC, MAX_NAME_LENGTH, VERSION } from '../../amx.ts';
import { MNEMONICS } from '../../opcodes.ts';
import { type Code, type Data, type Label, op, type Operand } from './code.ts';
import type { Callable, Unit } from './context.ts';

type Table = [name: string, address: number][];

const OPCODES = new Map(MNEMONICS.map((mnemonic, opcode) => [mnemonic, opcode]));

/** EFL finds a name by bisection. */
const sorted = (table: Table): Table => table.sort(([a], [b]) => (a < b ? -1 : 1));

/** Gives every label, piece of data and native its number. Data that no code uses is left out. */
class Sections {
  readonly code: Operand[] = [];
  readonly data: number[] = [];
  readonly natives = new Map<string, number>();
  readonly #addresses = new Map<Label | Data, number>();

  add(code: Code): void {
    if (!('kind' in code)) for (const piece of code) this.add(piece);
    else if (code.kind === 'label') this.#addresses.set(code, this.code.length * CELL);
    else {
      this.code.push(OPCODES.get(code.mnemonic)!);
      for (const operand of code.operands) this.code.push(operand);
    }
  }

  resolve(operand: Operand): number {
    if (typeof operand === 'number') return operand;
    if (operand.kind === 'native') {
      if (!this.natives.has(operand.name)) this.natives.set(operand.name, this.natives.size);
      return this.natives.get(operand.name)!;
    }
    if (operand.kind === 'data' && !this.#addresses.has(operand)) {
      this.#addresses.set(operand, this.data.length * CELL);
      for (let index = 0; index < operand.size; index++) this.data.push(operand.cells[index] ?? 0);
    }
    return this.#addresses.get(operand)!;
  }
}

interface Contents {
  functions: Table;
  natives: Table;
  variables: Table;
  code: number[];
  data: number[];
  main: number;
  stackCells: number;
}

function writeFile({ functions, natives, variables, code, data, main, stackCells }: Contents): Uint8Array {
  const entries = [...functions, ...natives, ...variables];
  const entryAt = (index: number): number => HEADER_SIZE + index * ENTRY_WITH_OFFSET;
  const names = entryAt(entries.length);
  const namesEnd = entries.reduce((end, [name]) => end + name.length + 1, names + 2);
  const codeStart = Math.ceil(namesEnd / CELL) * CELL;
  const size = codeStart + (code.length + data.length) * CELL;

  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  const put = (offset: number, cell: number): void => view.setInt32(offset, cell, true);
  put(HEADER.size, size);
  view.setUint16(HEADER.magic, MAGIC, true);
  bytes[HEADER.fileVersion] = bytes[HEADER.machineVersion] = VERSION;
  bytes[HEADER.entrySize] = ENTRY_WITH_OFFSET;
  put(HEADER.code, codeStart);
  put(HEADER.data, codeStart + code.length * CELL);
  put(HEADER.heap, size);
  put(HEADER.stackTop, size + stackCells * CELL);
  put(HEADER.main, main);
  put(HEADER.functions, entryAt(0));
  put(HEADER.natives, entryAt(functions.length));
  for (const field of [HEADER.libraries, HEADER.variables]) put(field, entryAt(functions.length + natives.length));
  for (const field of [HEADER.tags, HEADER.names]) put(field, names);

  bytes[names] = MAX_NAME_LENGTH;
  let nameAt = names + 2;
  entries.forEach(([name, address], index) => {
    put(entryAt(index), address);
    put(entryAt(index) + CELL, nameAt);
    for (const letter of `${name}\0`) bytes[nameAt++] = letter.charCodeAt(0);
  });
  code.concat(data).forEach((cell, index) => put(codeStart + index * CELL, cell));
  return bytes;
}

/** Makes an AMX file, which EFL's own VM runs too. */
export function link(unit: Unit, compiled: Map<Callable, Code>): Uint8Array {
  const sections = new Sections();
  // A public function returns to address 0.
  sections.add([op('halt', 0), [...compiled.values()]]);
  const callables = [...compiled.keys()];
  const main = callables.find(({ syntax }) => syntax.name === 'main');
  const publics = callables.filter(({ syntax }) => syntax.isPublic && !syntax.isOperator);
  return writeFile({
    variables: sorted([...unit.publicVariables].map(([name, data]) => [name, sections.resolve(data)])),
    functions: sorted(publics.map(({ syntax, entry }) => [syntax.name, sections.resolve(entry)])),
    code: sections.code.map((operand) => sections.resolve(operand)),
    natives: [...sections.natives.keys()].map((name) => [name, 0]),
    // EFL refuses to copy a block that ends where the heap starts.
    data: [...sections.data, 0],
    main: main ? sections.resolve(main.entry) : -1,
    stackCells: unit.preprocessor.stackCells,
  });
}
