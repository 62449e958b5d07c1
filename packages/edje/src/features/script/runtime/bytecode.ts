import { EmbryoError, type EmbryoProgram, loadProgram } from '@elementary-dom/embryo/vm';
import { MAX_SCRIPT_BYTES } from '@elementary-dom/model';
import type { Plan } from '../../../core/plan.ts';
import { warn } from '../../../util/report.ts';
import { FIRST_VARIABLE } from './variables.ts';

const programs = new WeakMap<Plan, EmbryoProgram | null>();

function load({ group, name }: Plan): EmbryoProgram | null {
  try {
    const bytes = Uint8Array.from(atob(group.script), (byte) => byte.charCodeAt(0));
    const program = loadProgram(bytes, MAX_SCRIPT_BYTES);
    // A public variable holds only the number under which its object keeps the value.
    const data = new DataView(program.data.buffer);
    [...program.variables.values()].forEach((address, index) => data.setInt32(address, FIRST_VARIABLE + index, true));
    return program;
  } catch (error) {
    if (!(error instanceof EmbryoError || error instanceof DOMException)) throw error;
    warn('script', `Group "${name}" runs without its script: ${error.message}.`);
    return null;
  }
}

/** Gives a group's bytecode, or null if it is damaged. It is read when one of the group's objects first runs it. */
export function programOf(plan: Plan): EmbryoProgram | null {
  if (!programs.has(plan)) programs.set(plan, load(plan));
  return programs.get(plan) ?? null;
}
