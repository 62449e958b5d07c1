import type { Mnemonic } from '../../opcodes.ts';

/** A place in the code. */
export interface Label {
  kind: 'label';
}

/** Cells in the data section. Those past the end of `cells` are 0. */
export interface Data {
  kind: 'data';
  cells: readonly number[];
  size: number;
}

/** All but a number are filled in by the linker. */
export type Operand = number | Label | Data | { kind: 'native'; name: string };

export interface Instruction {
  kind: 'instruction';
  mnemonic: Mnemonic;
  operands: Operand[];
}

/** Lists may nest, so that joining two pieces copies neither. */
export type Code = Instruction | Label | readonly Code[];

export const label = (): Label => ({ kind: 'label' });

export const op = (mnemonic: Mnemonic, ...operands: Operand[]): Instruction => ({
  kind: 'instruction',
  mnemonic,
  operands,
});
