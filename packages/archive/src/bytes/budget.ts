import { MAX_ENTRY_BYTES, MAX_UNPACKED_BYTES } from '@elementary-dom/model';
import { overLimit } from '../errors.ts';

/** Counts what is unpacked from one archive. An entry counts once, however often it is read. */
export class Budget {
  readonly #counted = new Set<string>();
  #total = 0;

  /** Call before unpacking: it throws when `size` more bytes are too many. */
  spend(entry: string, size: number): void {
    if (this.#counted.has(entry)) return;
    if (size > MAX_ENTRY_BYTES) throw overLimit(`bytes in "${entry}" when unpacked`, size, MAX_ENTRY_BYTES);
    const total = this.#total + size;
    if (total > MAX_UNPACKED_BYTES) throw overLimit('bytes unpacked from the file', total, MAX_UNPACKED_BYTES);
    this.#counted.add(entry);
    this.#total = total;
  }
}
