import { closest } from '@elementary-dom/model/suggest';
import { type Mnemonic, MNEMONICS } from '../../opcodes.ts';
import type { Position } from '../diagnostics/reporter.ts';
import { MAX_CASES } from '../diagnostics/limits.ts';
import type { Expression, Statement } from '../parse/syntax.ts';
import { type Code, type Label, label, op, type Operand } from './code.ts';
import { type Context, Scope } from './context.ts';
import { declareConstants, declareLocal, declareStatics } from './data.ts';
import { truthOf } from './operators.ts';
import { constant } from './value.ts';

type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** Somewhere to jump to, and the scope that it is in. */
interface Exit {
  target: Label;
  scope: Scope;
}

/** The codes that `halt` gives the host. */
const HALTS = { exit: 1, sleep: 12 };
const WITHOUT_EFFECT = ['number', 'name', 'string', 'index', 'comparison'];

/** Compiles one function's statements. Its whole frame is taken on entry, so a jump never has to mend the stack. */
export class Body {
  readonly #context: Context;
  readonly #end: Exit;
  readonly #labels = new Map<string, { target: Label; at: Position; isPlaced: boolean }>();
  #loop: { break: Exit; continue: Exit } | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.#end = { target: label(), scope: context.scope };
  }

  /** It leaves the function's result in `pri`. */
  compile(body: Statement): Code {
    const code = this.#statement(body);
    for (const [name, { at, isPlaced }] of this.#labels) {
      if (!isPlaced) this.#context.reporter.error(at, `There is no label "${name}"`);
    }
    return [code, op('zero.pri'), this.#end.target];
  }

  #statement(node: Statement): Code {
    const context = this.#context;
    const { reporter, scope, depth } = context;
    const loop = this.#loop;
    const code = reporter.attempt(() => reporter.nested(node.at, () => this.#dispatch(node)));
    context.scope = scope;
    this.#loop = loop;
    if (node.kind !== 'variables') context.depth = depth;
    return code ?? [];
  }

  #dispatch(node: Statement): Code {
    const context = this.#context;
    switch (node.kind) {
      case 'constant':
      case 'enum':
        declareConstants(context, node);
        return [];
      case 'variables':
        if (!node.isStatic) return node.variables.map((variable) => declareLocal(context, variable));
        declareStatics(context, node);
        return [];
      case 'block': {
        const { cleanups } = (context.scope = new Scope(context.scope));
        return [node.body.map((statement) => this.#statement(statement)), cleanups.toReversed()];
      }
      case 'expression':
        return this.#effect(node.value);
      case 'assert':
        // embryo_cc leaves assertions out, side effects and all.
        context.compile(node.value);
        return [];
      case 'if': {
        const [second, end] = [label(), label()];
        const first = [this.#test(node.test), op('jzer', second), this.#statement(node.then)];
        return node.otherwise
          ? [first, op('jump', end), second, this.#statement(node.otherwise), end]
          : [first, second];
      }
      case 'loop':
        return this.#repeat(node);
      case 'switch':
        return this.#switch(node);
      case 'return':
      case 'exit':
      case 'sleep': {
        const value = node.value ? context.compileCell(node.value) : constant(0);
        if (node.kind !== 'return') return [value.code, op('halt', HALTS[node.kind])];
        if (value.constant !== 0) context.checkTag(node.value!.at, [context.owner!.syntax.tag], value.tag);
        return [value.code, this.#leave(this.#end)];
      }
      case 'break':
      case 'continue':
        return this.#leave(
          this.#loop?.[node.kind] ?? context.reporter.fail(node.at, `This "${node.kind}" is not in a loop`),
        );
      case 'goto':
        return op('jump', this.#label(node.at, node.name).target);
      case 'label': {
        const found = this.#label(node.at, node.name);
        if (found.isPlaced) context.reporter.fail(node.at, `The label "${node.name}" is already defined`);
        found.isPlaced = true;
        return found.target;
      }
      case 'emit':
        return this.#emit(node);
    }
  }

  #effect(node: Expression): Code {
    const { code } = this.#context.compile(node);
    if (WITHOUT_EFFECT.includes(node.kind) || (node.kind === 'binary' && node.operator === '==')) {
      this.#context.reporter.warn(node.at, 'This value is not used');
    }
    return code;
  }

  /** An error in a test does not hide those in the statements that it guards. */
  #test(node: Expression): Code {
    const context = this.#context;
    return context.reporter.attempt(() => truthOf(context, node.at, context.compileCell(node))) ?? [];
  }

  #leave({ target, scope: outer }: Exit): Code {
    const cleanups: Code[] = [];
    for (let scope = this.#context.scope; scope !== outer; scope = scope.outer!) {
      this.#context.unit.reserve(this.#context.owner!.syntax.at, scope.cleanups.length);
      if (scope.cleanups.length > 0) cleanups.push(scope.cleanups.toReversed());
    }
    return [cleanups.length > 0 ? [op('push.pri'), cleanups, op('pop.pri')] : [], op('jump', target)];
  }

  #label(at: Position, name: string): { target: Label; isPlaced: boolean } {
    if (!this.#labels.has(name)) this.#labels.set(name, { target: label(), at, isPlaced: false });
    return this.#labels.get(name)!;
  }

  #repeat({ test, step, body, testsFirst }: Of<'loop'>): Code {
    const { scope } = this.#context;
    const [top, next, check, end] = [label(), label(), label(), label()];
    const again = test ? [this.#test(test), op('jnz', top)] : op('jump', top);
    const advance = step ? this.#effect(step) : [];
    this.#loop = { break: { target: end, scope }, continue: { target: next, scope } };
    return [testsFirst ? op('jump', check) : [], top, this.#statement(body), next, advance, check, again, end];
  }

  #switch({ value, cases }: Of<'switch'>): Code {
    const context = this.#context;
    const [table, end] = [label(), label()];
    const targets = new Map<number, Label>();
    const subject = context.compileCell(value);
    let otherwise = end;
    const bodies = cases.map(({ ranges, body }) => {
      const start = label();
      if (ranges.length === 0) otherwise = start;
      for (const { from, to } of ranges) {
        const [first, last] = [context.evaluate(from).constant, context.evaluate(to ?? from).constant];
        if (last < first) context.reporter.fail(from.at, 'A range must go from its lowest value to its highest');
        if (targets.size + last - first >= MAX_CASES)
          context.reporter.fail(from.at, `A switch can have ${MAX_CASES} values at most`);
        context.unit.reserve(from.at, 2 * (last - first + 1));
        for (let cell = first; cell <= last; cell++) {
          if (targets.has(cell)) context.reporter.fail(from.at, `There is already a case for ${cell}`);
          targets.set(cell, start);
        }
      }
      return [start, this.#statement(body), op('jump', end)];
    });
    const operands = [targets.size, otherwise, ...[...targets].sort(([a], [b]) => a - b).flat()];
    return [subject.code, op('switch', table), bodies, table, { ...op('casetbl'), operands }, end];
  }

  #emit({ at, mnemonic, operand }: Of<'emit'>): Code {
    if (!MNEMONICS.includes(mnemonic as Mnemonic)) {
      this.#context.reporter.fail(at, `There is no instruction "${mnemonic}"`, closest(mnemonic, MNEMONICS));
    }
    return operand ? op(mnemonic as Mnemonic, this.#operand(operand)) : op(mnemonic as Mnemonic);
  }

  /** In `#emit`, a name stands for its address. */
  #operand(node: Expression): Operand {
    const context = this.#context;
    if (node.kind !== 'name') return context.evaluate(node).constant;
    const value = context.scope.value(node.name);
    // A variable or a constant is loaded by one instruction, whose operand is that.
    if (value && 'operands' in value.code) return value.code.operands[0]!;
    const callee = context.scope.callable(node.name);
    if (!callee?.syntax.native && !callee?.syntax.body) return this.#label(node.at, node.name).target;
    context.unit.called.add(callee);
    return callee.syntax.native ? { kind: 'native', name: callee.syntax.native } : callee.entry;
  }
}
