import { builtInSource } from './built-in.ts';
import { type EmbryoDiagnostic, Reporter } from './diagnostics/reporter.ts';
import { Context, Scope, Unit } from './generate/context.ts';
import { declareConstants, declareStatics } from './generate/data.ts';
import { compileExpression } from './generate/expression.ts';
import { compileFunctions, declareFunction } from './generate/functions.ts';
import { link } from './generate/link.ts';
import { parseDeclaration } from './parse/declaration.ts';
import { parseExpression } from './parse/expression.ts';
import { Preprocessor } from './parse/preprocessor.ts';
import { TokenStream } from './parse/token-stream.ts';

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

const START = { line: 1, column: 1 };

/** Reads a script's declarations. Bodies are compiled later, so a function may use what is declared below it. */
function declare(source: string, reporter: Reporter, outer?: Scope, options: EmbryoOptions = {}): Context {
  const preprocessor: Preprocessor = new Preprocessor(reporter, {
    include: options.include,
    evaluate(line, at) {
      const lines = [line];
      const tokens = new TokenStream(reporter, () => lines.pop(), at);
      const expression = parseExpression(tokens);
      if (!tokens.atEnd) tokens.unexpected('the end of the line');
      return context.evaluate(expression).constant;
    },
  });
  const context: Context = new Context(new Unit(reporter, preprocessor, compileExpression), new Scope(outer));
  preprocessor.open(source);
  for (const tokens = new TokenStream(reporter, () => preprocessor.nextLine(), START); !tokens.atEnd;) {
    if (tokens.accept(';')) continue;
    const declaration = tokens.recovering(() => parseDeclaration(tokens));
    reporter.attempt(() => {
      if (declaration?.kind === 'function') declareFunction(context, declaration);
      else if (declaration?.kind === 'variables') declareStatics(context, declaration);
      else if (declaration) declareConstants(context, declaration);
    });
  }
  return context;
}

let builtIn: Scope | undefined;

/** Compiles Embryo source. Everything that default.inc and edje.inc declare is known without an `#include`. */
export function compileEmbryo(source: string, options: EmbryoOptions = {}): EmbryoResult {
  builtIn ??= declare(builtInSource(), new Reporter()).scope;
  const reporter = new Reporter();
  const bytecode = reporter.run(() => {
    const context = declare(source, reporter, builtIn, options);
    const functions = compileFunctions(context);
    return reporter.errorCount === 0 ? link(context.unit, functions) : undefined;
  });
  const diagnostics = reporter.diagnostics.sort(
    (a, b) => (a.file ?? '').localeCompare(b.file ?? '') || a.line - b.line || a.column - b.column,
  );
  return bytecode ? { bytecode, diagnostics } : { diagnostics };
}
