import { CELL, toCell, toFloat } from '../../amx.ts';
import type { Machine } from './machine.ts';

const NOT_ASCII = /[^\0-\x7f]/;

/** Scripts hold text as UTF-8, a byte to a cell. This gives those bytes, a byte to a character. */
export function toBytes(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}

export function fromBytes(bytes: string): string {
  if (!NOT_ASCII.test(bytes)) return bytes;
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** The cells of a string, with its closing zero. Bytes are signed, as EFL's natives store them. */
export const toCells = (bytes: string): number[] =>
  Array.from(`${bytes}\0`, (byte) => (byte.charCodeAt(0) << 24) >> 24);

/** A variable or an array that a script handed to a native. */
export class Reference {
  readonly #machine: Machine;
  readonly #address: number;

  constructor(machine: Machine, address: number) {
    this.#machine = machine;
    this.#address = address;
  }

  get int(): number {
    return this.#machine.read(this.#address);
  }

  set int(value: number) {
    this.#machine.write(this.#address, value);
  }

  get float(): number {
    return toFloat(this.int);
  }

  set float(value: number) {
    this.int = toCell(value);
  }

  get bytes(): string {
    // Joined at the end: a string that is built by `+=` takes dozens of bytes for each character.
    const characters: string[] = [];
    for (let address = this.#address, byte; (byte = this.#machine.read(address) & 0xff); address += CELL) {
      this.#machine.spend(1);
      characters.push(String.fromCharCode(byte));
    }
    return characters.join('');
  }

  set bytes(bytes: string) {
    this.#machine.spend(bytes.length);
    toCells(bytes).forEach((cell, index) => this.#machine.write(this.#address + index * CELL, cell));
  }

  get text(): string {
    return fromBytes(this.bytes);
  }

  /** Stores as much of a text as fits in `size` cells with its closing zero. */
  setText(text: string, size = Infinity): void {
    this.setBytes(toBytes(text.slice(0, Math.max(size, 0))), size);
  }

  setBytes(bytes: string, size: number): void {
    if (size > 0) this.bytes = bytes.slice(0, size - 1);
  }
}
