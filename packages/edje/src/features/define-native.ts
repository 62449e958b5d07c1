import { native, type Arguments, type Machine, type Native, type Reference } from '@elementary-dom/embryo/vm';
import { MAX_NUMBER } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { clamp } from '../util/numbers.ts';
import { warn } from '../util/report.ts';

/** A native is a function of the engine that a script can call. This is all that most of them need of the script. */
export interface NativeHost {
  readonly instance: Instance;
}

export type Natives = Record<string, Native<NativeHost>>;

/** As in EFL, a negative id is nothing and one that is too large wraps round. */
export const itemAt = <Item>(items: readonly Item[], id: number): Item | undefined =>
  id < 0 ? undefined : items[id % items.length];

/** Makes a script's Float safe to lay out with. */
export function finite(value: number): number {
  if (Math.abs(value) > MAX_NUMBER) warn('limit', `A script gave a number past ±${MAX_NUMBER}; it is taken as that.`);
  return clamp(value || 0, -MAX_NUMBER, MAX_NUMBER);
}

/** Stores results in a native's reference arguments. */
export function store(kind: 'int' | 'float', references: Reference[], values: readonly number[]): void {
  references.forEach((reference, index) => (reference[kind] = values[index] ?? 0));
}

/** Defines a native whose first argument is a part. `signature` lists the others. It does nothing for a negative id. */
export function partNative<Signature extends string>(
  signature: Signature,
  body: (part: LivePart, ...values: [...Arguments<Signature>, machine: Machine]) => unknown,
): Native<NativeHost> {
  return native(`i${signature}` as 'i', ({ instance }: NativeHost, id, ...values) => {
    const part = itemAt(instance.parts, id);
    return part && (body as (...values: unknown[]) => unknown)(part, ...values);
  });
}
