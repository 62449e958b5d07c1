import { EdjeLoadError } from '@elementary-dom/model';
import { viewOf } from '../bytes/view.ts';
import type { DictionaryWriter } from './dictionary-writer.ts';
import { CHUNK_HEADER_BYTES, CHUNK_MARK } from './struct.ts';

/** The type byte of a chunk. */
const TYPES = {
  real: 6,
  string: 11,
  inlineString: 12,
  struct: 100,
  array: 102,
  list: 103,
  hash: 104,
  variant: 106,
  stringList: 147,
  stringHash: 148,
  emptyVariant: 182,
};

/** C's whole numbers. */
export const INTEGERS = {
  char: { type: 1, bytes: 1, least: -128, most: 127 },
  int: { type: 3, bytes: 4, least: -(2 ** 31), most: 2 ** 31 - 1 },
  uchar: { type: 7, bytes: 1, least: 0, most: 255 },
  ushort: { type: 8, bytes: 2, least: 0, most: 65535 },
  uint: { type: 9, bytes: 4, least: 0, most: 2 ** 32 - 1 },
};

/** Stores a value as some of the fields of the structure that is being written. */
export type Store<T> = (out: StructWriter, value: T) => void;

/** One of C's structures. EFL refuses one that does not bear the name that it expects. */
export interface StructClass<T> {
  name: string;
  store: Store<T>;
}

const pointerTo = <T>(target: StructClass<T>): StructClass<T> => ({
  name: `${target.name}_Pointer`,
  store: (out, value) => out.struct('pointer', target, value),
});

const FIRST_BUFFER_BYTES = 1 << 14;

/** Writes what `Struct` reads, with a method for each of its methods. struct.ts describes the format. */
export class StructWriter {
  readonly #dictionary: DictionaryWriter;
  #bytes = new Uint8Array(FIRST_BUFFER_BYTES);
  #view = viewOf(this.#bytes);
  #end = 0;

  static encode<T>(dictionary: DictionaryWriter, structClass: StructClass<T>, value: T): Uint8Array {
    const out = new StructWriter(dictionary);
    out.#body(structClass, value);
    return out.#bytes.subarray(0, out.#end);
  }

  private constructor(dictionary: DictionaryWriter) {
    this.#dictionary = dictionary;
  }

  int(name: string, value: number, { type, bytes, least, most } = INTEGERS.int): void {
    if (!Number.isInteger(value) || value < least || value > most) {
      const range = `a whole number from ${least} to ${most}`;
      throw new EdjeLoadError('GENERIC', `"${name}" is ${value}, and an .edj holds only ${range} there`);
    }
    const at = this.#chunk(name, type, bytes);
    for (let index = 0; index < bytes; index++) this.#bytes[at + index] = value >> (index * 8);
  }

  real(name: string, value: number): void {
    if (!Number.isFinite(value)) throw new EdjeLoadError('GENERIC', `"${name}" is ${value}, which an .edj cannot hold`);
    this.#word(name, TYPES.real, this.#dictionary.number(value));
  }

  string(name: string, value: string): void {
    this.#word(name, TYPES.string, this.#dictionary.string(value));
  }

  inlineString(name: string, value: string): void {
    const text = new TextEncoder().encode(`${value}\0`);
    const at = this.#chunk(name, TYPES.inlineString, text.length);
    this.#bytes.set(text, at);
  }

  struct<T>(name: string, structClass: StructClass<T>, value: T): void {
    this.#holding(name, TYPES.struct, structClass, value);
  }

  list<T>(name: string, structClass: StructClass<T>, items: readonly T[]): void {
    for (const item of items) this.#holding(name, TYPES.list, structClass, item);
  }

  stringList(name: string, items: readonly string[]): void {
    for (const item of items) this.#word(name, TYPES.stringList, this.#dictionary.string(item));
  }

  array<T>(name: string, structClass: StructClass<T>, items: readonly T[]): void {
    if (items.length > 0) this.#word(name, TYPES.array, items.length);
    for (const item of items) this.#holding(name, TYPES.array, structClass, item);
  }

  pointerArray<T>(name: string, structClass: StructClass<T>, items: readonly T[]): void {
    this.array(name, pointerTo(structClass), items);
  }

  hash<T>(name: string, structClass: StructClass<T>, pairs: readonly [string, T][]): void {
    for (const [key, value] of pairs) {
      this.#word(name, TYPES.hash, this.#dictionary.string(key));
      this.#holding(name, TYPES.hash, structClass, value);
    }
  }

  stringHash(name: string, pairs: readonly [string, string][]): void {
    for (const text of pairs.flat()) this.#word(name, TYPES.stringHash, this.#dictionary.string(text));
  }

  variant<T>(name: string, kind: string, structClass: StructClass<T>, value: T): void {
    this.#word(name, TYPES.variant, this.#dictionary.string(kind));
    this.#holding(name, TYPES.variant, structClass, value);
  }

  variantArray<T>(name: string, kind: string, structClass: StructClass<T>, items: readonly T[]): void {
    this.#word(name, TYPES.variant, this.#dictionary.string(kind));
    const start = this.#chunk(name, items.length > 0 ? TYPES.variant : TYPES.emptyVariant, 0);
    this.pointerArray(kind, structClass, items);
    this.#close(start);
  }

  /** Adds a chunk with room for `size` bytes of data, and gives where they start. The buffer may be replaced. */
  #chunk(name: string, type: number, size: number): number {
    const at = this.#end;
    this.#end += CHUNK_HEADER_BYTES + size;
    if (this.#end > this.#bytes.length) {
      const larger = new Uint8Array(this.#end * 2);
      larger.set(this.#bytes);
      [this.#bytes, this.#view] = [larger, viewOf(larger)];
    }
    this.#view.setUint32(at, (CHUNK_MARK << 8) | type);
    this.#view.setUint32(at + 8, this.#dictionary.string(name), true);
    this.#close(at + CHUNK_HEADER_BYTES);
    return at + CHUNK_HEADER_BYTES;
  }

  /** Makes all that was written since `start` the data of the chunk before it. The stored size counts the name too. */
  #close(start: number): void {
    this.#view.setUint32(start - 8, this.#end - start + 4, true);
  }

  #word(name: string, type: number, value: number): void {
    const at = this.#chunk(name, type, 4);
    this.#view.setUint32(at, value, true);
  }

  #body<T>({ name, store }: StructClass<T>, value: T): void {
    const start = this.#chunk(name, TYPES.struct, 0);
    store(this, value);
    this.#close(start);
  }

  #holding<T>(name: string, type: number, structClass: StructClass<T>, value: T): void {
    const start = this.#chunk(name, type, 0);
    this.#body(structClass, value);
    this.#close(start);
  }
}
