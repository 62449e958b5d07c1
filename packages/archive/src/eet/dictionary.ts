import { viewOf } from '../bytes/view.ts';
import { corrupt } from '../errors.ts';
import { Names } from './names.ts';

export const DICTIONARY_ENTRY_BYTES = 20;

const HEX_FLOAT = /^(-?)0x([\da-f]{1,32})(?:\.([\da-f]{0,32}))?p([+-]?\d{1,5})$/i;

/** Floating and fixed point numbers are both stored as C's "%a" prints them. */
function parseHexFloat(text: string): number {
  const [, sign, whole, fraction = '', exponent] = HEX_FLOAT.exec(text) ?? [];
  const value = (parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
  if (!Number.isFinite(value)) throw corrupt(`"${text.slice(0, 40)}" stands where a number should`);
  return sign && value ? -value : value;
}

/** The strings that an EET file's structures share: field names, text and fractions. Each is decoded on first use. */
export class Dictionary {
  readonly #names: Names;
  readonly #table: DataView;
  readonly #strings: (string | undefined)[];
  readonly #numbers = new Map<number, number>();

  constructor(bytes: Uint8Array, start: number, count: number) {
    this.#names = new Names(bytes);
    this.#table = viewOf(bytes.subarray(start, start + count * DICTIONARY_ENTRY_BYTES));
    this.#strings = new Array<string | undefined>(count);
    let total = 0;
    for (let index = 0; index < count; index++) {
      const length = this.#length(index);
      total += length;
      // Strings that overlap could ask for far more memory than the file's size.
      if (length === 0 || total > bytes.length || bytes[this.#offset(index) + length - 1] !== 0) {
        throw corrupt('the string dictionary is cut off or damaged');
      }
    }
  }

  string(index: number): string {
    if (index >= this.#strings.length) throw corrupt(`string ${index} is not in the dictionary`);
    return (this.#strings[index] ??= this.#decode(index));
  }

  number(index: number): number {
    let value = this.#numbers.get(index);
    if (value === undefined) this.#numbers.set(index, (value = parseHexFloat(this.string(index))));
    return value;
  }

  #decode(index: number): string {
    const offset = this.#offset(index);
    return this.#names.read(offset, offset + this.#length(index) - 1);
  }

  #offset(index: number): number {
    return this.#table.getUint32(index * DICTIONARY_ENTRY_BYTES + 4);
  }

  /** With the closing zero. */
  #length(index: number): number {
    return this.#table.getUint32(index * DICTIONARY_ENTRY_BYTES + 8);
  }
}
