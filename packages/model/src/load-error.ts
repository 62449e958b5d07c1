/** EFL's ten load results, in the order of its numbers, with its wording for each. */
export const LOAD_ERROR_STRINGS = {
  NONE: 'No Error',
  GENERIC: 'Generic Error',
  DOES_NOT_EXIST: 'File Does Not Exist',
  PERMISSION_DENIED: 'Permission Denied',
  RESOURCE_ALLOCATION_FAILED: 'Resource Allocation Failed',
  CORRUPT_FILE: 'Corrupt File',
  UNKNOWN_FORMAT: 'Unknown Format',
  INCOMPATIBLE_FILE: 'Incompatible File',
  UNKNOWN_COLLECTION: 'Unknown Collection',
  RECURSIVE_REFERENCE: 'Recursive Reference',
} as const;

export type LoadErrorCode = keyof typeof LOAD_ERROR_STRINGS;

/** A theme or one of its groups could not be opened. The message names the cause. */
export class EdjeLoadError extends Error {
  override readonly name = 'EdjeLoadError';
  readonly code: LoadErrorCode;

  constructor(code: LoadErrorCode, detail: string, options?: ErrorOptions) {
    super(`${LOAD_ERROR_STRINGS[code]}: ${detail}`, options);
    this.code = code;
  }
}
