import { MAX_STORED_ITEMS } from '@elementary-dom/model';
import { decodeText, viewOf } from '../bytes/view.ts';
import { corrupt, overLimit } from '../errors.ts';
import type { Dictionary } from './dictionary.ts';

// A structure is a chunk whose data is one chunk for each field. A chunk is "CHK", a type byte, its size,
// the dictionary's index of its name, and its data, all little-endian.
// A list, array, hash or variant repeats its field's chunk.

export const CHUNK_MARK = 0x43484b;
/** "CHnK": older chunks carry no type. */
const UNTYPED_CHUNK_MARK = 0x43486e4b;
export const CHUNK_HEADER_BYTES = 12;
const SIGNED_CHAR = 1;
/** Far more than any release has. */
const MOST_FIELDS = 1000;
/** A large theme's directory has thousands of structures, of which only a field or two is read. */
const SEARCHES_BEFORE_INDEXING = 2;

/** An unpacked entry, which all the structures in it share. */
interface Source {
  view: DataView;
  dictionary: Dictionary;
  /** How many structures have been opened in it. */
  opened: number;
}

const dataStart = (chunk: number): number => chunk + CHUNK_HEADER_BYTES;

/**
 * A view of one stored structure. Nothing is decoded until it is asked for, and the caller says what type it expects,
 * so unknown fields cost nothing and stored nesting cannot run deep. As in EFL, an absent field is zero or empty.
 */
export class Struct {
  readonly #source: Source;
  readonly #start: number;
  readonly #end: number;
  #searches = 0;
  /** Name to the offsets of its chunks. */
  #index?: Map<string, number[]>;

  static open(bytes: Uint8Array, dictionary: Dictionary, className: string): Struct {
    const top = new Struct({ view: viewOf(bytes), dictionary, opened: 0 }, 0, bytes.length);
    const chunk = top.#only(className);
    if (chunk === undefined) throw corrupt(`an entry does not hold the ${className} that it should`);
    return top.#inside(chunk);
  }

  private constructor(source: Source, start: number, end: number) {
    this.#source = source;
    this.#start = start;
    this.#end = end;
    if (++source.opened > MAX_STORED_ITEMS) throw overLimit('stored items', source.opened, MAX_STORED_ITEMS);
  }

  has(name: string): boolean {
    return this.#chunks(name).length > 0;
  }

  /** An integer of any width. */
  int(name: string, absent = 0): number {
    const chunk = this.#only(name);
    if (chunk === undefined) return absent;
    const { view } = this.#source;
    const [at, size] = [dataStart(chunk), this.#size(chunk)];
    if (size === 1) return view.getUint8(chunk + 3) === SIGNED_CHAR ? view.getInt8(at) : view.getUint8(at);
    return size === 2 ? view.getUint16(at, true) : this.#word(chunk) | 0;
  }

  real(name: string, absent = 0): number {
    const chunk = this.#only(name);
    return chunk === undefined ? absent : this.#source.dictionary.number(this.#word(chunk));
  }

  string(name: string): string {
    const chunk = this.#only(name);
    return chunk === undefined ? '' : this.#string(chunk);
  }

  /** A string that is stored in place, and not in the dictionary. */
  inlineString(name: string): string {
    const chunk = this.#only(name);
    if (chunk === undefined) return '';
    const { buffer, byteOffset } = this.#source.view;
    return decodeText(new Uint8Array(buffer, byteOffset + dataStart(chunk), this.#size(chunk)).subarray(0, -1));
  }

  /** A structure inside this one; an empty one if it is absent. */
  struct(name: string): Struct {
    return this.#struct(this.#only(name));
  }

  list<T>(name: string, read: (item: Struct) => T): T[] {
    return this.#chunks(name).map((chunk) => read(this.#struct(chunk)));
  }

  stringList(name: string): string[] {
    return this.#chunks(name).map((chunk) => this.#string(chunk));
  }

  /** An array's first chunk is its length. */
  arrayLength(name: string): number {
    const chunks = this.#chunks(name);
    const length = chunks.length === 0 ? 0 : this.#word(chunks[0]!);
    if (length > 0 && length !== chunks.length - 1) throw corrupt(`"${name}" does not have its ${length} items`);
    return length;
  }

  array<T>(name: string, read: (item: Struct) => T): T[] {
    const chunks = this.#chunks(name).slice(1, 1 + this.arrayLength(name));
    return chunks.map((chunk) => read(this.#struct(chunk)));
  }

  /** An array whose items are each wrapped in a structure of one field. */
  pointerArray<T>(name: string, read: (item: Struct) => T): T[] {
    return this.array(name, (wrapper) => read(wrapper.struct('pointer')));
  }

  hash<T>(name: string, read: (item: Struct) => T): [string, T][] {
    return this.#pairs(name).map(([key, chunk]) => [key, read(this.#struct(chunk))]);
  }

  stringHash(name: string): [string, string][] {
    return this.#pairs(name).map(([key, chunk]) => [key, this.#string(chunk)]);
  }

  /** A variant is its kind's name and then its value. */
  variant(name: string): Struct | undefined {
    const [pair] = this.#pairs(name);
    return pair && this.#struct(pair[1]);
  }

  /** A variant whose value is an array of pointers, in a field named after its kind. */
  variantArray<T>(name: string, read: (item: Struct) => T): T[] {
    const [pair] = this.#pairs(name);
    return pair ? this.#inside(pair[1]).pointerArray(pair[0], read) : [];
  }

  /** Where the chunk after this one starts. */
  #after(chunk: number): number {
    const { view } = this.#source;
    const mark = chunk + CHUNK_HEADER_BYTES <= this.#end ? view.getUint32(chunk) : 0;
    const size = mark >>> 8 === CHUNK_MARK || mark === UNTYPED_CHUNK_MARK ? view.getUint32(chunk + 4, true) - 4 : -1;
    const next = chunk + CHUNK_HEADER_BYTES + size;
    if (size < 0 || next > this.#end) throw corrupt('a stored structure is damaged');
    return next;
  }

  #makeIndex(): Map<string, number[]> {
    const { view, dictionary } = this.#source;
    const fields = new Map<string, number[]>();
    for (let at = this.#start, next; at < this.#end; at = next) {
      next = this.#after(at);
      const name = dictionary.string(view.getUint32(at + 8, true));
      const count = fields.get(name)?.push(at) ?? 0;
      if (count === 0) fields.set(name, [at]);
      if (count > MAX_STORED_ITEMS) throw overLimit(`items in "${name}"`, count, MAX_STORED_ITEMS);
      if (fields.size > MOST_FIELDS) throw corrupt('a stored structure has too many fields');
    }
    return fields;
  }

  #chunks(name: string): number[] {
    return (this.#index ??= this.#makeIndex()).get(name) ?? [];
  }

  /** The chunk of a field that is stored once. */
  #only(name: string): number | undefined {
    if (this.#index || this.#searches++ >= SEARCHES_BEFORE_INDEXING) return this.#chunks(name)[0];
    const { view, dictionary } = this.#source;
    for (let at = this.#start, next; at < this.#end; at = next) {
      next = this.#after(at);
      if (dictionary.string(view.getUint32(at + 8, true)) === name) return at;
    }
    return undefined;
  }

  #pairs(name: string): [string, number][] {
    const chunks = this.#chunks(name);
    return Array.from({ length: chunks.length >> 1 }, (_, at) => [this.#string(chunks[at * 2]!), chunks[at * 2 + 1]!]);
  }

  /** The stored size counts the name too. */
  #size(chunk: number): number {
    return this.#source.view.getUint32(chunk + 4, true) - 4;
  }

  #dataEnd(chunk: number): number {
    return dataStart(chunk) + this.#size(chunk);
  }

  #word(chunk: number): number {
    if (this.#size(chunk) !== 4) throw corrupt('a stored field has the wrong type');
    return this.#source.view.getUint32(dataStart(chunk), true);
  }

  #string(chunk: number): string {
    return this.#size(chunk) === 0 ? '' : this.#source.dictionary.string(this.#word(chunk));
  }

  #inside(chunk: number): Struct {
    return new Struct(this.#source, dataStart(chunk), this.#dataEnd(chunk));
  }

  /** The field's data is one more chunk, named after the structure's class. */
  #struct(field: number | undefined): Struct {
    if (field === undefined || this.#size(field) === 0) return new Struct(this.#source, 0, 0);
    const chunk = dataStart(field);
    if (this.#size(field) < CHUNK_HEADER_BYTES || this.#dataEnd(chunk) !== this.#dataEnd(field)) {
      throw corrupt('a stored structure is damaged');
    }
    return this.#inside(chunk);
  }
}
