import {
  EmbryoError,
  Machine,
  toBytes,
  toCells,
  type Budget,
  type Native,
  type NativeCaller,
} from '@elementary-dom/embryo/vm';
import { MAX_SCRIPT_OVERRUNS, MAX_SCRIPT_STEPS } from '@elementary-dom/model';
import type { Message, ScriptHost } from '../../../core/hooks.ts';
import type { Instance } from '../../../core/instance.ts';
import { warn } from '../../../util/report.ts';
import { programOf } from './bytecode.ts';
import { parametersOf, type Parameter } from './messages.ts';
import { Schedule } from './schedule.ts';
import { Variables } from './variables.ts';

/** This describes what the scripts of an object and of the groups inside it may still use. */
export interface Allowance extends Budget {
  frame: number;
  storedBytes: number;
}

/** Calling a native takes about as long as this many instructions. */
const NATIVE_STEPS = 20;
/** A script can make up names, and so warnings, without end. */
const MAX_WARNINGS = 100;
const MAX_WARNING_LENGTH = 500;

const allowances = new WeakMap<Instance, Allowance>();

function allowanceOf({ root, clock: { frame } }: Instance): Allowance {
  const allowance = allowances.get(root) ?? { frame, steps: MAX_SCRIPT_STEPS, storedBytes: 0 };
  if (allowance.frame !== frame) Object.assign(allowance, { frame, steps: MAX_SCRIPT_STEPS });
  allowances.set(root, allowance);
  return allowance;
}

export type EdjeNatives = Record<string, Native<Script>>;

/** This is one instance's script. It holds nothing until it is run. */
export class Script implements ScriptHost {
  readonly instance: Instance;
  readonly #natives: ReadonlyMap<string, Native<Script>>;
  #variables: Variables | undefined;
  #schedule: Schedule | undefined;
  #overruns = 0;
  #warned: Set<string> | undefined;

  constructor(instance: Instance, natives: ReadonlyMap<string, Native<Script>>) {
    this.#natives = natives;
    this.instance = instance;
  }

  get variables(): Variables {
    return (this.#variables ??= new Variables(
      programOf(this.instance.plan)!.variables.size,
      allowanceOf(this.instance),
    ));
  }

  get schedule(): Schedule {
    return (this.#schedule ??= new Schedule(this.instance));
  }

  runProgram(index: number, emission: string, source: string): void {
    this.call(`_p${index}`, [emission, source], `program "${this.instance.group.programs[index]?.name}"`);
  }

  receive(message: Message): void {
    this.call('message', parametersOf(message));
  }

  destroy(): void {
    this.#schedule?.clear();
    this.#variables?.clear();
  }

  has(name: string): boolean {
    return !!programOf(this.instance.plan)?.functions.has(name);
  }

  /** Runs a public function, if there is one of that name. A fault ends the run with a warning. */
  call(name: string, parameters: Parameter[], place = `function "${name}"`): void {
    const { instance } = this;
    const program = programOf(instance.plan);
    const address = program?.functions.get(name);
    if (address === undefined || instance.destroyed || this.#overruns >= MAX_SCRIPT_OVERRUNS) return;
    const allowance = allowanceOf(instance);
    // The run that spent it has been warned of.
    if (allowance.steps < 0) return;
    try {
      const machine = new Machine(program!, allowance, this.#callNative);
      const pass = (value: Parameter): number =>
        typeof value === 'number'
          ? value
          : machine.allocate(typeof value === 'string' ? toCells(toBytes(value)) : value);
      machine.run(address, parameters.map(pass));
    } catch (error) {
      if (!(error instanceof EmbryoError)) throw error;
      this.warn(`was stopped in ${place}: ${error.message}`);
      if (error.code !== 'TOO_LONG') return;
      // Its timers are stopped, or it would take the whole of every frame.
      this.#schedule?.clear();
      if (++this.#overruns === MAX_SCRIPT_OVERRUNS) this.warn('keeps running for too long, and is switched off');
    }
  }

  warn(what: string): void {
    const warned = (this.#warned ??= new Set());
    if (warned.size < MAX_WARNINGS) warned.add((what = what.slice(0, MAX_WARNING_LENGTH)));
    if (warned.has(what)) warn('script', `The script of group "${this.instance.plan.name}" ${what}.`);
  }

  get #callNative(): NativeCaller {
    return (machine, name, first, count) => {
      machine.spend(NATIVE_STEPS);
      const native = this.#natives.get(name);
      const result = native?.(this, machine, first, count);
      if (result === undefined) {
        this.warn(`calls ${name}${native ? ' with the wrong number of arguments' : ', which is not supported'}`);
      }
      // A listener may have destroyed the object.
      if (this.instance.destroyed) machine.running = false;
      return result ?? 0;
    };
  }
}
