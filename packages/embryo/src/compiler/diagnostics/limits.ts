// These bound the compiler's own work. docs/limits.md states them, under "Other bounds".

/** Statements and expressions inside one another. An `else if` and each operator of a chain count as one. */
export const MAX_NESTING = 600;
export const MAX_INCLUDES = 256;
/** Characters that macros read and write in one script. */
export const MAX_MACRO_WORK = 20_000_000;
/** Cells of all arrays and strings together, and of a function's variables. */
export const MAX_CELLS = 4 * 2 ** 20;
export const MAX_CASES = 65_536;
export const MAX_ARGUMENTS = 64;
export const MAX_DIMENSIONS = 2;
export const MAX_ERRORS = 100;
/** Further ones are left out, and a last one says so. */
export const MAX_WARNINGS = 1000;
