/** What each module in commands/ exports as its default. */
export interface Command {
  /** This is printed for `--help`, which `run` never sees. It starts with "Usage:". */
  help: string;
  /** Gives the exit code. What it throws is printed as one line. */
  run(args: string[]): Promise<number>;
}

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** The command line is wrong. Errors from Node's `parseArgs` are treated the same. */
export class UsageError extends Error {}
