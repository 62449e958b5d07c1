import { decodeText } from '../bytes/view.ts';

const BLOCK_BYTES = 1 << 14;
const ONE_BYTE_EACH = /* @__PURE__ */ new TextDecoder('windows-1252');
const NOT_ASCII = /[^\0-\x7f]/;

/** Reads a file's many short strings. Calling a decoder costs more than decoding does, so it takes a block at a time. */
export class Names {
  readonly #bytes: Uint8Array;
  readonly #blocks = new Map<number, string>();

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  read(start: number, end: number): string {
    const base = start - (start % BLOCK_BYTES);
    let block = this.#blocks.get(base);
    if (!block) this.#blocks.set(base, (block = ONE_BYTE_EACH.decode(this.#bytes.subarray(base, base + BLOCK_BYTES))));
    const text = block.slice(start - base, end - base);
    return text.length < end - start || NOT_ASCII.test(text) ? decodeText(this.#bytes.subarray(start, end)) : text;
  }
}
