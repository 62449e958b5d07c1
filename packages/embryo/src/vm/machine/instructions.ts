import { CELL, HEADER_SIZE, quotient, remainder } from '../../amx.ts';
import { type Mnemonic, MNEMONICS } from '../../opcodes.ts';
import { fail } from './error.ts';
import type { Machine } from './machine.ts';

type Instruction = (m: Machine) => unknown;

const local = (m: Machine): number => m.frame + m.operand();
const add = (m: Machine, address: number, amount: number): void => m.write(address, m.read(address) + amount);
const invalid = (): never => fail('INSTRUCTION', 'an instruction has an invalid operand');
const nothing = (): void => {};

function jumpIf(m: Machine, condition: boolean): void {
  const target = m.operand();
  if (condition) m.next = target;
}

function call(m: Machine, target: number): void {
  m.push(m.next);
  m.next = target;
}

function leave(m: Machine): void {
  m.frame = m.pop();
  m.next = m.pop();
}

function divide(m: Machine, dividend: number, divisor: number, signed: boolean): void {
  if (divisor === 0) fail('DIVIDE', 'it divided by zero');
  m.pri = signed ? quotient(dividend, divisor) : ((dividend >>> 0) / (divisor >>> 0)) | 0;
  m.alt = signed ? remainder(dividend, divisor) : ((dividend >>> 0) % (divisor >>> 0)) | 0;
}

function swapTop(m: Machine, cell: number): number {
  const top = m.read(m.stack);
  m.write(m.stack, cell);
  return top;
}

/** The one, two or four bytes at an address. */
function narrow(m: Machine, address: number): Uint8Array {
  const size = m.operand();
  return size === 1 || size === 2 || size === 4 ? m.block(m.inUse(address), size) : invalid();
}

/** The blocks of memory at `alt` and at `pri`. */
function blocks(m: Machine): [Uint8Array, Uint8Array] {
  const size = m.operand();
  return [m.block(m.inUse(m.alt), size), m.block(m.inUse(m.pri), size)];
}

function setRegister(m: Machine): void {
  const index = m.operand();
  if (index === 3) return;
  m[(['heap', 'heap', 'heap', 'heap', 'stack', 'frame', 'next'] as const)[index] ?? invalid()] = m.pri;
}

function getRegister(m: Machine): void {
  const index = m.operand();
  const dataStart = HEADER_SIZE + m.program.code.byteLength;
  m.pri = [HEADER_SIZE, dataStart, m.heap, m.stackTop, m.stack, m.frame, m.next][index] ?? invalid();
}

/** A case table holds its length, where to go by default, then pairs of a value and where to go. */
function chooseCase(m: Machine): void {
  m.next = m.operand() + CELL;
  let count = m.operand();
  let target = m.operand();
  for (; count > 0; count--) {
    m.spend(1);
    const [value, address] = [m.operand(), m.operand()];
    if (value !== m.pri) continue;
    target = address;
    break;
  }
  m.next = target;
}

// prettier-ignore
const BY_MNEMONIC: Record<Mnemonic, Instruction> = {
  'load.pri': (m) => (m.pri = m.read(m.operand())),
  'load.alt': (m) => (m.alt = m.read(m.operand())),
  'load.s.pri': (m) => (m.pri = m.read(local(m))),
  'load.s.alt': (m) => (m.alt = m.read(local(m))),
  'lref.pri': (m) => (m.pri = m.read(m.read(m.operand()))),
  'lref.alt': (m) => (m.alt = m.read(m.read(m.operand()))),
  'lref.s.pri': (m) => (m.pri = m.read(m.read(local(m)))),
  'lref.s.alt': (m) => (m.alt = m.read(m.read(local(m)))),
  'load.i': (m) => (m.pri = m.read(m.inUse(m.pri))),
  'lodb.i': (m) => (m.pri = narrow(m, m.pri).reduceRight((cell, byte) => (cell << 8) | byte, 0)),
  'const.pri': (m) => (m.pri = m.operand()),
  'const.alt': (m) => (m.alt = m.operand()),
  'addr.pri': (m) => (m.pri = local(m) | 0),
  'addr.alt': (m) => (m.alt = local(m) | 0),
  'stor.pri': (m) => m.write(m.operand(), m.pri),
  'stor.alt': (m) => m.write(m.operand(), m.alt),
  'stor.s.pri': (m) => m.write(local(m), m.pri),
  'stor.s.alt': (m) => m.write(local(m), m.alt),
  'sref.pri': (m) => m.write(m.read(m.operand()), m.pri),
  'sref.alt': (m) => m.write(m.read(m.operand()), m.alt),
  'sref.s.pri': (m) => m.write(m.read(local(m)), m.pri),
  'sref.s.alt': (m) => m.write(m.read(local(m)), m.alt),
  'stor.i': (m) => m.write(m.inUse(m.alt), m.pri),
  'strb.i': (m) => narrow(m, m.alt).forEach((_, index, bytes) => (bytes[index] = m.pri >> (8 * index))),
  'lidx': (m) => (m.pri = m.read(m.inUse((m.alt + m.pri * CELL) | 0))),
  'lidx.b': (m) => (m.pri = m.read(m.inUse((m.alt + (m.pri << m.operand())) | 0))),
  'idxaddr': (m) => (m.pri = (m.alt + m.pri * CELL) | 0),
  'idxaddr.b': (m) => (m.pri = (m.alt + (m.pri << m.operand())) | 0),
  // EFL aligns only on big-endian machines.
  'align.pri': (m) => m.operand(),
  'align.alt': (m) => m.operand(),
  'zero': (m) => m.write(m.operand(), 0),
  'zero.s': (m) => m.write(local(m), 0),
  'movs': (m) => { const [to, from] = blocks(m); to.set(from); },
  'cmps': (m) => { const [a, b] = blocks(m); m.pri = a.reduce((order, byte, index) => order || byte - b[index]!, 0); },
  'fill': (m) => m.block(m.inUse(m.alt), m.operand() & -CELL).forEach((_, index, bytes) => (bytes[index] = m.pri >> (8 * index))),

  'lctrl': getRegister,
  'sctrl': setRegister,
  'move.pri': (m) => (m.pri = m.alt),
  'move.alt': (m) => (m.alt = m.pri),
  'xchg': (m) => ([m.pri, m.alt] = [m.alt, m.pri]),
  'zero.pri': (m) => (m.pri = 0),
  'zero.alt': (m) => (m.alt = 0),

  'push.pri': (m) => m.push(m.pri),
  'push.alt': (m) => m.push(m.alt),
  'push.r': (m) => { for (let count = m.operand(); count--; m.spend(1)) m.push(m.pri); },
  'push.c': (m) => m.push(m.operand()),
  'push': (m) => m.push(m.read(m.operand())),
  'push.s': (m) => m.push(m.read(local(m))),
  'pushaddr': (m) => m.push(local(m)),
  'pop.pri': (m) => (m.pri = m.pop()),
  'pop.alt': (m) => (m.alt = m.pop()),
  'swap.pri': (m) => (m.pri = swapTop(m, m.pri)),
  'swap.alt': (m) => (m.alt = swapTop(m, m.alt)),
  'stack': (m) => { m.alt = m.stack; m.stack += m.operand(); m.checkRoom(); },
  'heap': (m) => { m.alt = m.heap; m.heap += m.operand(); m.checkRoom(); },

  'proc': (m) => { m.push(m.frame); m.frame = m.stack; },
  'ret': leave,
  'retn': (m) => { leave(m); m.stack += m.read(m.stack) + CELL; },
  'call': (m) => call(m, m.operand()),
  'call.pri': (m) => call(m, m.pri),
  'sysreq.pri': (m) => m.callNative(m.pri),
  'sysreq.c': (m) => m.callNative(m.operand()),
  'sysreq.d': (m) => m.callNative(m.operand()),
  // Edje never resumes a script, so `exit` and `sleep` end a run as its last `return` does.
  'halt': (m) => (m.running = false),
  'bounds': (m) => m.pri >>> 0 > m.operand() >>> 0 && fail('BOUNDS', `the index ${m.pri} is outside its array`),

  'jump': (m) => jumpIf(m, true),
  'jump.pri': (m) => (m.next = m.pri),
  'jrel': (m) => (m.next = m.operand() + m.next),
  'jzer': (m) => jumpIf(m, m.pri === 0),
  'jnz': (m) => jumpIf(m, m.pri !== 0),
  'jeq': (m) => jumpIf(m, m.pri === m.alt),
  'jneq': (m) => jumpIf(m, m.pri !== m.alt),
  'jless': (m) => jumpIf(m, m.pri >>> 0 < m.alt >>> 0),
  'jleq': (m) => jumpIf(m, m.pri >>> 0 <= m.alt >>> 0),
  'jgrtr': (m) => jumpIf(m, m.pri >>> 0 > m.alt >>> 0),
  'jgeq': (m) => jumpIf(m, m.pri >>> 0 >= m.alt >>> 0),
  'jsless': (m) => jumpIf(m, m.pri < m.alt),
  'jsleq': (m) => jumpIf(m, m.pri <= m.alt),
  'jsgrtr': (m) => jumpIf(m, m.pri > m.alt),
  'jsgeq': (m) => jumpIf(m, m.pri >= m.alt),
  'switch': chooseCase,

  'shl': (m) => (m.pri <<= m.alt),
  'shr': (m) => (m.pri = (m.pri >>> m.alt) | 0),
  'sshr': (m) => (m.pri >>= m.alt),
  'shl.c.pri': (m) => (m.pri <<= m.operand()),
  'shl.c.alt': (m) => (m.alt <<= m.operand()),
  'shr.c.pri': (m) => (m.pri = (m.pri >>> m.operand()) | 0),
  'shr.c.alt': (m) => (m.alt = (m.alt >>> m.operand()) | 0),
  'smul': (m) => (m.pri = Math.imul(m.pri, m.alt)),
  'umul': (m) => (m.pri = Math.imul(m.pri, m.alt)),
  'smul.c': (m) => (m.pri = Math.imul(m.pri, m.operand())),
  'sdiv': (m) => divide(m, m.pri, m.alt, true),
  'sdiv.alt': (m) => divide(m, m.alt, m.pri, true),
  'udiv': (m) => divide(m, m.pri, m.alt, false),
  'udiv.alt': (m) => divide(m, m.alt, m.pri, false),
  'add': (m) => (m.pri = (m.pri + m.alt) | 0),
  'add.c': (m) => (m.pri = (m.pri + m.operand()) | 0),
  'sub': (m) => (m.pri = (m.pri - m.alt) | 0),
  'sub.alt': (m) => (m.pri = (m.alt - m.pri) | 0),
  'and': (m) => (m.pri &= m.alt),
  'or': (m) => (m.pri |= m.alt),
  'xor': (m) => (m.pri ^= m.alt),
  'not': (m) => (m.pri = +!m.pri),
  'neg': (m) => (m.pri = -m.pri | 0),
  'invert': (m) => (m.pri = ~m.pri),
  'sign.pri': (m) => (m.pri |= m.pri & 0x80 ? ~0xff : 0),
  'sign.alt': (m) => (m.alt |= m.alt & 0x80 ? ~0xff : 0),
  'inc.pri': (m) => (m.pri = (m.pri + 1) | 0),
  'inc.alt': (m) => (m.alt = (m.alt + 1) | 0),
  'inc': (m) => add(m, m.operand(), 1),
  'inc.s': (m) => add(m, local(m), 1),
  'inc.i': (m) => add(m, m.pri, 1),
  'dec.pri': (m) => (m.pri = (m.pri - 1) | 0),
  'dec.alt': (m) => (m.alt = (m.alt - 1) | 0),
  'dec': (m) => add(m, m.operand(), -1),
  'dec.s': (m) => add(m, local(m), -1),
  'dec.i': (m) => add(m, m.pri, -1),

  'eq': (m) => (m.pri = +(m.pri === m.alt)),
  'neq': (m) => (m.pri = +(m.pri !== m.alt)),
  'eq.c.pri': (m) => (m.pri = +(m.pri === m.operand())),
  'eq.c.alt': (m) => (m.pri = +(m.alt === m.operand())),
  'less': (m) => (m.pri = +(m.pri >>> 0 < m.alt >>> 0)),
  'leq': (m) => (m.pri = +(m.pri >>> 0 <= m.alt >>> 0)),
  'grtr': (m) => (m.pri = +(m.pri >>> 0 > m.alt >>> 0)),
  'geq': (m) => (m.pri = +(m.pri >>> 0 >= m.alt >>> 0)),
  'sless': (m) => (m.pri = +(m.pri < m.alt)),
  'sleq': (m) => (m.pri = +(m.pri <= m.alt)),
  'sgrtr': (m) => (m.pri = +(m.pri > m.alt)),
  'sgeq': (m) => (m.pri = +(m.pri >= m.alt)),

  // Notes for a debugger, which embryo_cc does not write and EFL steps over.
  'none': nothing, 'nop': nothing, 'casetbl': nothing, 'file': nothing, 'line': nothing, 'symbol': nothing,
  'srange': nothing, 'symtag': nothing,
};

/** What each opcode does. */
export const INSTRUCTIONS: readonly Instruction[] = MNEMONICS.map((mnemonic) => BY_MNEMONIC[mnemonic]);
