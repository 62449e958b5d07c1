export type EmbryoErrorCode =
  'FORMAT' | 'TOO_LARGE' | 'TOO_LONG' | 'STACK' | 'MEMORY' | 'BOUNDS' | 'INSTRUCTION' | 'DIVIDE' | 'NATIVE' | 'DOMAIN';

/** Bytecode that cannot be loaded, or a run that cannot go on. */
export class EmbryoError extends Error {
  override readonly name = 'EmbryoError';
  readonly code: EmbryoErrorCode;

  constructor(code: EmbryoErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function fail(code: EmbryoErrorCode, message: string): never {
  throw new EmbryoError(code, message);
}
