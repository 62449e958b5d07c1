import { EmbryoError, formatFloat } from '@elementary-dom/embryo/vm';
import { MAX_SCRIPT_BYTES } from '@elementary-dom/model';

/** This is the number of a group's first public variable. It is EFL's, since a script can print it. */
export const FIRST_VARIABLE = 0x12fe84ba;
/** This is what keeping a value costs, besides its text. */
const SLOT_BYTES = 64;

export type Kind = 'int' | 'float' | 'str';

/** A slot is a variable, or an item of a list. A string is held a byte to a character. */
export interface Slot {
  kind?: Kind;
  value?: number | string;
  items?: Slot[];
}

const sizeOf = ({ value }: Slot): number => (typeof value === 'string' ? value.length : 0);

function convert({ kind, value }: Slot, wanted: Kind): number | string {
  if (wanted === 'str') return kind === 'float' ? formatFloat(value as number) : String(value ?? '');
  const number = typeof value === 'string' ? parseFloat(value) || 0 : (value ?? 0);
  return wanted === 'float' ? number : Math.abs(number) < 2 ** 31 ? number | 0 : -(2 ** 31);
}

/** These values outlive a run of the script. A variable is a list or a single value, as its first use decides. */
export class Variables {
  readonly #slots: Slot[];
  readonly #total: { storedBytes: number };
  #bytes = 0;
  #reserved: Set<string> | undefined;

  constructor(count: number, total: { storedBytes: number }) {
    this.#slots = Array.from({ length: count }, () => ({}));
    this.#total = total;
  }

  single(id: number): Slot | undefined {
    const slot = this.#slots[id - FIRST_VARIABLE];
    return slot?.items ? undefined : slot;
  }

  list(id: number): Slot[] | undefined {
    const slot = this.#slots[id - FIRST_VARIABLE];
    return slot && !slot.kind ? (slot.items ??= []) : undefined;
  }

  /** As in EFL, reading a value as another kind changes it for good: 2.5 that is read as an integer stays 2. */
  read(slot: Slot | undefined, kind: Kind): number | string {
    if (slot && slot.kind !== kind) this.write(slot, kind, convert(slot, kind));
    return slot?.value ?? convert({}, kind);
  }

  write(slot: Slot | undefined, kind: Kind, value: number | string): void {
    if (!slot) return;
    this.#charge(sizeOf({ value }) - sizeOf(slot));
    slot.kind = kind;
    slot.value = value;
  }

  /** A position that the list does not have means its end. */
  insert(list: Slot[], position: number, item: Slot): void {
    this.#charge(SLOT_BYTES + sizeOf(item));
    list.splice(position < 0 ? list.length : position, 0, item);
  }

  remove(list: Slot[], position: number): void {
    if (list[position]) this.#charge(-SLOT_BYTES - sizeOf(list.splice(position, 1)[0]!));
  }

  /** Counts something else that the script makes the engine keep, the first time that `key` is given. */
  reserve(key: string, bytes: number): void {
    if (this.#reserved?.has(key)) return;
    this.#charge(SLOT_BYTES + key.length + bytes);
    (this.#reserved ??= new Set()).add(key);
  }

  /** Gives its share back to the other groups of the object. */
  clear(): void {
    this.#charge(-this.#bytes);
  }

  #charge(bytes: number): void {
    if (this.#total.storedBytes + bytes > MAX_SCRIPT_BYTES) {
      throw new EmbryoError('TOO_LARGE', `it keeps more than ${MAX_SCRIPT_BYTES} bytes in variables`);
    }
    this.#total.storedBytes += bytes;
    this.#bytes += bytes;
  }
}
