import type { EmbryoDiagnostic } from './diagnostic.ts';

export type { EmbryoDiagnostic };

export interface EmbryoOptions {
  /** The text of a file that an `#include` line names, other than the built-in `default` and `edje`. */
  include?: (name: string) => string | undefined;
}

export interface EmbryoResult {
  /** An AMX program; absent when there is an error. */
  bytecode?: Uint8Array;
  diagnostics: EmbryoDiagnostic[];
}

/** Compiles Embryo source. Everything that default.inc and edje.inc declare is known without an `#include`. */
export function compileEmbryo(_source: string, _options: EmbryoOptions = {}): EmbryoResult {
  return { diagnostics: [{ severity: 'warning', message: 'Scripts are not compiled yet', line: 1, column: 1 }] };
}
