const FRACTION_DIGITS = 13;
const EXPONENT_BIAS = 1023;

/** EET stores a fraction as C's "%a" prints it. */
function hexFloat(value: number): string {
  if (value === 0) return '0x0p+0';
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0]!.toString(16).padStart(16, '0');
  const biased = parseInt(bits.slice(0, -FRACTION_DIGITS), 16);
  const fraction = `.${bits.slice(-FRACTION_DIGITS)}`.replace(/\.?0*$/, '');
  const exponent = Math.max(biased, 1) - EXPONENT_BIAS;
  return `${value < 0 ? '-' : ''}0x${Math.min(biased, 1)}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}

/** Numbers the strings that an EET file's structures share, in the order of their first use. */
export class DictionaryWriter {
  readonly #strings = new Map<string, number>();
  readonly #numbers = new Map<number, number>();

  get strings(): string[] {
    return [...this.#strings.keys()];
  }

  string(text: string): number {
    let index = this.#strings.get(text);
    if (index === undefined) this.#strings.set(text, (index = this.#strings.size));
    return index;
  }

  number(value: number): number {
    let index = this.#numbers.get(value);
    if (index === undefined) this.#numbers.set(value, (index = this.string(hexFloat(value))));
    return index;
  }
}
