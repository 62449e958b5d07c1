import { CELL } from '../../amx.ts';
import { fail } from './error.ts';
import { INSTRUCTIONS } from './instructions.ts';
import type { EmbryoProgram } from './program.ts';

/** Steps left to run. Machines that share one draw on it together. */
export interface Budget {
  steps: number;
}

/** Runs a native function: `count` arguments lie in memory from the address `first`. Gives its result. */
export type NativeCaller = (machine: Machine, name: string, first: number, count: number) => number;

/** Room that is kept free between the heap and the stack. */
const MARGIN = 16 * CELL;
/** Bytes that can be cleared or copied for the price of one instruction. */
const BYTES_PER_STEP = 256;

/** One run of a program: as in Edje, every run starts from the memory that the compiler wrote. */
export class Machine {
  pri = 0;
  alt = 0;
  /** The address of the next instruction. */
  next = 0;
  frame = 0;
  /** The heap grows up from the data, and the stack down to meet it. */
  heap: number;
  stack: number;
  running = false;
  readonly stackTop: number;
  readonly bytes: Uint8Array;
  readonly program: EmbryoProgram;
  readonly #view: DataView;
  readonly #budget: Budget;
  readonly #callNative: NativeCaller;

  constructor(program: EmbryoProgram, budget: Budget, callNative: NativeCaller) {
    this.program = program;
    this.#budget = budget;
    this.#callNative = callNative;
    this.spend(program.memorySize / BYTES_PER_STEP);
    this.bytes = new Uint8Array(program.memorySize);
    this.bytes.set(program.data);
    this.#view = new DataView(this.bytes.buffer);
    this.heap = program.data.length;
    this.stack = this.stackTop = program.memorySize - CELL;
  }

  /** Runs the function at an address, and gives its result. Arrays and references are passed as `allocate` gives them. */
  run(address: number, parameters: readonly number[] = []): number {
    for (let index = parameters.length; index--;) this.push(parameters[index]!);
    this.push(parameters.length * CELL);
    // A program's first instruction halts, so that is where the function returns to.
    this.push(0);
    this.next = address;
    for (this.running = true; this.running;) {
      this.spend(1);
      const opcode = this.operand();
      (INSTRUCTIONS[opcode] ?? fail('INSTRUCTION', `${opcode} is not an instruction`))(this);
    }
    return this.pri;
  }

  /** Copies cells to the heap, and gives their address. */
  allocate(cells: ArrayLike<number>): number {
    const address = this.heap;
    this.heap += cells.length * CELL;
    this.checkRoom();
    this.spend(cells.length);
    for (let index = 0; index < cells.length; index++) this.write(address + index * CELL, cells[index]!);
    return address;
  }

  /** Charges for work, so that one instruction or native cannot do an unbounded amount for the price of a step. */
  spend(steps: number): void {
    if ((this.#budget.steps -= steps) < 0) fail('TOO_LONG', 'it ran for too long');
  }

  read(address: number): number {
    return this.#view.getInt32(this.#inside(address, CELL), true);
  }

  write(address: number, cell: number): void {
    this.#view.setInt32(this.#inside(address, CELL), cell, true);
  }

  block(address: number, size: number): Uint8Array {
    this.spend((size >>> 0) / CELL);
    return this.bytes.subarray(this.#inside(address, size), address + size);
  }

  /** An address that the script computed may not point between the heap and the stack. */
  inUse(address: number): number {
    const isFree = (address >= this.heap && address < this.stack) || address >= this.stackTop;
    return isFree ? fail('MEMORY', 'it used memory that is not its own') : address;
  }

  operand(): number {
    const cell = this.program.code[this.next / CELL] ?? fail('MEMORY', 'it jumped out of its code');
    this.next += CELL;
    return cell;
  }

  push(cell: number): void {
    this.stack -= CELL;
    this.checkRoom();
    this.write(this.stack, cell);
  }

  pop(): number {
    this.stack += CELL;
    return this.read(this.stack - CELL);
  }

  checkRoom(): void {
    if (this.heap + MARGIN > this.stack) fail('STACK', 'it ran out of stack');
    if (this.stack > this.stackTop || this.heap < this.program.data.length) fail('STACK', 'its stack is unbalanced');
  }

  callNative(index: number): void {
    const name = this.program.natives[index] ?? fail('NATIVE', `it has no native function number ${index}`);
    const size = this.read(this.stack);
    this.#inside(this.stack + CELL, size);
    this.spend(size / CELL);
    this.pri = this.#callNative(this, name, this.stack + CELL, size >> 2) | 0;
  }

  #inside(address: number, size: number): number {
    const isInside = address >= 0 && size >= 0 && address + size <= this.bytes.length;
    return isInside ? address : fail('MEMORY', 'it used memory that is not its own');
  }
}
