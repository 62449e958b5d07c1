// Makes programs at random that always end, and that print all of their variables. They keep clear of the faults of
// embryo_cc that docs/embryo.md lists.

const INTEGERS = [0, 1, 2, 3, 5, 7, 8, 31, 100, 255, 1000, 65537, '0x7fffffff', "'a'", '0b101', 'K', 'E1', 'true'];
const FLOATS = ['0.0', '0.5', '1.0', '2.25', '3.1', '10.0', '0.001', '1.5e3', 'PI'];
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

class Generator {
  #state;
  #names = 0;
  /** How many of the functions f0, f1 … exist so far. */
  #functions = 0;
  #integers = [];
  #floats = [];
  #isInLoop = false;

  constructor(seed) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  below(count) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * count);
  }

  pick(...choices) {
    const choice = choices[this.below(choices.length)];
    return typeof choice === 'function' ? choice() : choice;
  }

  index(depth, mask) {
    return depth > 0 && this.below(2) ? `(${this.integer(depth - 1)}) & ${mask}` : this.below(mask + 1);
  }

  integerPlace(depth) {
    const variable = () => this.pick(...this.#integers);
    const cell = () => `${this.pick('list', 'own')}[${this.index(depth, 3)}]`;
    return this.pick(variable, variable, cell, () => `table[${this.index(depth, 1)}][${this.index(depth, 3)}]`);
  }

  floatPlace(depth) {
    return this.pick(...this.#floats, () => `reals[${this.index(depth, 1)}]`);
  }

  call(depth) {
    if (this.#functions === 0) return `sum(same(${this.integer(depth)}), ${this.integerPlace(depth)}, 4)`;
    const rest = this.pick(
      '',
      ', _',
      () => `, ${this.number(depth)}`,
      () => `, .y = ${this.float(depth)}`,
    );
    return `f${this.below(this.#functions)}(${this.integer(depth)}, ${this.integerPlace(depth)}, list${rest})`;
  }

  /** With no tag, so that it may stand wherever a Float is made of it. */
  plain(depth) {
    return `_:(${this.integer(depth)})`;
  }

  number(depth) {
    return this.below(3) ? this.float(depth) : this.plain(depth);
  }

  integer(depth) {
    if (depth <= 0)
      return this.pick(
        () => this.pick(...INTEGERS),
        () => this.integerPlace(0),
      );
    const next = () => this.integer(depth - 1 - this.below(2));
    const mark = () => this.pick('+', '-', '*', '&', '|', '^', '&&', '||', ...COMPARISONS);
    return this.pick(
      () => `(${next()} ${mark()} ${next()})`,
      () => `(${next()} ${mark()} ${this.integerPlace(depth - 1)} ${mark()} ${next()})`,
      () => `(${next()} ${this.pick('/', '%')} (((${next()}) & 14) - 7 ^ 2 * 8))`,
      () => `(${next()} ${this.pick('<<', '>>', '>>>')} ((${next()}) & 31))`,
      () => `${this.pick('-', '~', '!')}(${next()})`,
      () => `(${next()} ? (${next()}) : (${next()}))`,
      () => `(${this.integerPlace(depth - 1)} ${this.pick('=', '+=', '-=', '*=', '|=', '^=')} ${next()})`,
      () => `(${this.integerPlace(depth - 1)}${this.pick('++', '--')})`,
      () => `(${this.pick('++', '--')}${this.integerPlace(depth - 1)})`,
      () => `(${this.float(depth - 1)} ${this.pick(...COMPARISONS)} ${this.number(depth - 1)})`,
      () => `round(${this.float(depth - 1)}${this.pick('', ', FLOOR', ', CEIL', ', TOZERO')})`,
      () => this.call(depth - 1),
      () => this.integerPlace(depth - 1),
    );
  }

  float(depth) {
    if (depth <= 0)
      return this.pick(
        () => this.pick(...FLOATS),
        () => this.floatPlace(0),
      );
    const next = () => this.float(depth - 1 - this.below(2));
    const mark = () => this.pick('+', '-', '*', '/');
    return this.pick(
      () => `tame(${next()} ${mark()} ${this.number(depth - 1)})`,
      () => `tame(${this.plain(depth - 1)} ${mark()} ${next()})`,
      () => `tame(${this.plain(depth - 1)})`,
      () => `(-(${next()}))`,
      () => `${this.pick('abs', 'fract')}(${next()})`,
      () => `(${this.integer(depth - 1)} ? (${next()}) : (${next()}))`,
      () => `(${this.floatPlace(depth - 1)} = ${this.number(depth - 1)})`,
      () => `(${this.pick('++', '--')}${this.pick(...this.#floats)})`,
      () => `(${this.floatPlace(depth - 1)} ${this.pick('+=', '-=')} ${this.number(depth - 1)})`,
    );
  }

  block(depth, isLoop = this.#isInLoop) {
    const outside = [this.#integers, this.#floats, this.#isInLoop];
    this.#isInLoop = isLoop;
    const body = Array.from({ length: 1 + this.below(4) }, () => this.statement(depth - 1));
    [this.#integers, this.#floats, this.#isInLoop] = outside;
    return `{\n${body.join('\n')}\n}`;
  }

  declaration() {
    const name = `v${this.#names++}`;
    const isFloat = this.below(3) === 0;
    const text = isFloat
      ? `new Float:${name} = ${this.number(2)};`
      : this.pick(`new ${name};`, `static ${name} = 3;`, () => `new ${name} = ${this.integer(2)};`);
    if (isFloat) this.#floats = [...this.#floats, name];
    else this.#integers = [...this.#integers, name];
    return text;
  }

  statement(depth) {
    const test = () => (this.below(4) ? this.integer(2) : this.float(1));
    const simple = [
      () => this.declaration(),
      () => `${this.integerPlace(2)} = ${this.integer(3)};`,
      () => `${this.floatPlace(2)} = ${this.number(3)};`,
      () => `printf("%d %f\\n", same(${this.integer(3)}), tame(${this.float(2)}));`,
      () => `if (${test()}) ${this.#isInLoop ? this.pick('break', 'continue') : 'own = list'};`,
    ];
    if (depth <= 0) return this.pick(...simple);
    const counter = `n${this.#names++}`;
    const inner = () => this.block(depth);
    const body = () => this.block(depth, true);
    return this.pick(
      ...simple,
      () => `if (${test()}) ${inner()}${this.pick('', () => ` else ${inner()}`)}`,
      () => `for (new ${counter} = 0; ${counter} < 3; ${counter}++) ${body()}`,
      () =>
        `new ${counter} = 2;\n${this.pick(
          () => `while (${counter}--) ${body()}`,
          () => `do ${body()} while (--${counter});`,
        )}`,
      () => `switch ((${this.integer(2)}) & 7) {\ncase 0, 6: ${inner()}\ncase 2..4: ${inner()}\ndefault: ${inner()}\n}`,
    );
  }

  program() {
    const text = [
      'const K = 12;\nenum { E0 = -4, E1 }',
      'new g = 5, Float:h = 1.5, list[4] = { 1, 3, ... }, table[2][4] = { { 1, 2 }, { 9, 8, 7, 6 } }, Float:reals[2];',
      'Float:tame(Float:x) { if (x > 1.0e6 || x < -1.0e6) return 7.5; return x; }',
      'same(x) return x;',
      'sum(...) { new total; for (new i; i < numargs(); i++) total = total * 3 + getarg(i); return total; }',
    ];
    for (; this.#functions < 2; this.#functions++) {
      [this.#integers, this.#floats] = [
        ['g', 'a', 'b'],
        ['h', 'y'],
      ];
      const heading = `f${this.#functions}(a, &b, own[4], Float:y = 2.5)`;
      text.push(`${heading} {\n${this.block(1)}\nreturn same(${this.integer(2)});\n}`);
    }
    [this.#integers, this.#floats] = [
      ['g', 'a'],
      ['h', 'y'],
    ];
    text.push(
      `main() {\nnew a = 1, own[4] = { 4 }, Float:y;\n${this.block(3)}\n${this.block(2)}`,
      'printf("%d %d %f %f %f %f\\n", g, a, h, y, reals[0], reals[1]);',
      'for (new i; i < 4; i++) printf("%d %d %d %d\\n", list[i], own[i], table[0][i], table[1][i]);\n}',
    );
    return text.join('\n');
  }
}

export const generate = (seed) => new Generator(seed).program();
