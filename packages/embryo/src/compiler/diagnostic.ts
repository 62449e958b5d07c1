/** A place in the source. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
  /** Set only inside a file that `#include` brought in. */
  file?: string | undefined;
}

export interface EmbryoDiagnostic extends Position {
  severity: 'error' | 'warning';
  message: string;
  /** A known name that is close to the one written. */
  suggestion?: string;
}
