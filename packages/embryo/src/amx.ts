// The layout of an AMX file: a header, tables of names, the code, then the data.

/** Bytes in a cell, Embryo's one data type. */
export const CELL = 4;

export const MAGIC = 0xf1e0;
export const VERSION = 7;
export const HEADER_SIZE = 56;

/** Where each field of the header lies. From `code` on, each is a cell that holds an offset in the file. */
export const HEADER = {
  size: 0,
  magic: 4,
  fileVersion: 6,
  machineVersion: 7,
  flags: 8,
  entrySize: 10,
  code: 12,
  data: 16,
  heap: 20,
  stackTop: 24,
  main: 28,
  functions: 32,
  natives: 36,
  libraries: 40,
  variables: 44,
  tags: 48,
  names: 52,
} as const;

/** A table entry is an address and either the offset of its name or the name itself. */
export const ENTRY_WITH_OFFSET = 8;
export const ENTRY_WITH_NAME = 24;
export const MAX_NAME_LENGTH = 31;

const floats = new Float32Array(1);
const cells = new Int32Array(floats.buffer);

/** The bits of a Float, as a cell holds them. */
export function toCell(value: number): number {
  floats[0] = value;
  return cells[0]!;
}

export function toFloat(cell: number): number {
  cells[0] = cell;
  return floats[0]!;
}

/** Embryo's remainder takes the sign of the divisor. */
export const remainder = (dividend: number, divisor: number): number =>
  ((((dividend % divisor) + divisor) | 0) % divisor) | 0;

/** Embryo's division rounds down. */
export const quotient = (dividend: number, divisor: number): number =>
  (((dividend - remainder(dividend, divisor)) | 0) / divisor) | 0;
