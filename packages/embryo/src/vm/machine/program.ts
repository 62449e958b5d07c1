import {
  CELL,
  ENTRY_WITH_NAME,
  ENTRY_WITH_OFFSET,
  HEADER,
  HEADER_SIZE,
  MAGIC,
  MAX_NAME_LENGTH,
  VERSION,
} from '../../amx.ts';
import { fail } from './error.ts';

/** Loaded bytecode. It never changes, so any number of machines can share it. */
export interface EmbryoProgram {
  code: Int32Array;
  /** What memory holds at the start of a run. */
  data: Uint8Array;
  /** Bytes of data, heap and stack together. */
  memorySize: number;
  /** Addresses of the public functions, and of `main`. */
  functions: Map<string, number>;
  /** Addresses of the public variables, in the order of their names. */
  variables: Map<string, number>;
  /** The natives that the code calls, by number. */
  natives: string[];
}

const COMPACT_FLAG = 4;

function check(condition: boolean, fault: string): void {
  if (!condition) fail('FORMAT', `the bytecode ${fault}`);
}

/** Reads an AMX file. Jumps and addresses are checked as they run, since code can compute them. */
export function loadProgram(bytes: Uint8Array, maxMemory: number): EmbryoProgram {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const cell = (offset: number): number => view.getInt32(offset, true);
  check(bytes.length >= HEADER_SIZE && view.getUint16(HEADER.magic, true) === MAGIC, 'is not an AMX program');
  check(bytes[HEADER.fileVersion]! >= VERSION && bytes[HEADER.machineVersion]! <= VERSION, 'is for another version');
  check(!(bytes[HEADER.flags]! & COMPACT_FLAG), 'has the compact encoding, which EFL does not run either');

  const [code, data, heap, stackTop] = [cell(HEADER.code), cell(HEADER.data), cell(HEADER.heap), cell(HEADER.stackTop)];
  check(HEADER_SIZE <= code && code <= data && data <= heap && heap < stackTop, 'has its sections out of order');
  check(heap <= bytes.length, 'is cut off');
  check(((data - code) | (heap - data) | (stackTop - heap)) % CELL === 0, 'has a section that ends inside a cell');
  if (stackTop - data > maxMemory) fail('TOO_LARGE', `the bytecode asks for more than ${maxMemory} bytes of memory`);

  const entrySize = view.getUint16(HEADER.entrySize, true);
  check(entrySize === ENTRY_WITH_OFFSET || entrySize === ENTRY_WITH_NAME, 'has tables of an unknown kind');

  function table(field: number, limit: number): [string, number][] {
    const [start, end] = [cell(field), cell(field + CELL)];
    check(HEADER_SIZE <= start && start <= end && end <= code, 'has a table out of place');
    return Array.from({ length: (end - start) / entrySize }, (_, index) => {
      const entry = start + index * entrySize;
      const offset = entrySize === ENTRY_WITH_NAME ? entry + CELL : cell(entry + CELL) >>> 0;
      const name = bytes.subarray(offset, offset + MAX_NAME_LENGTH + 1);
      const address = cell(entry) >>> 0;
      check(name.includes(0) && address < limit, 'has a damaged table');
      return [String.fromCharCode(...name.subarray(0, name.indexOf(0))), address];
    });
  }

  const functions = new Map(table(HEADER.functions, data - code));
  if (cell(HEADER.main) >= 0) functions.set('main', cell(HEADER.main));
  return {
    code: new Int32Array((data - code) / CELL).map((_, index) => cell(code + index * CELL)),
    data: bytes.slice(data, heap),
    memorySize: stackTop - data,
    functions,
    variables: new Map(table(HEADER.variables, heap - data - CELL + 1)),
    natives: table(HEADER.natives, Infinity).map(([name]) => name),
  };
}
