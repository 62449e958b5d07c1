import type { LoadErrorCode } from '@elementary-dom/model';

export interface Location {
  /** The path as the host knows it. */
  file: string;
  /** The line and the column both count from 1. */
  line: number;
  column: number;
  length: number;
  /** Of a very long line, this is only the piece around `column`. */
  lineText: string;
  /** This many characters of the line come before `lineText`. */
  lineTextOffset?: number;
}

/** One step of the way to a diagnostic: a macro's use, or an `#include`. */
export interface Note {
  message: string;
  location: Location;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  /** This is absent when the diagnostic is about the build as a whole. */
  location?: Location;
  /** What was probably meant. */
  suggestion?: string;
  notes: Note[];
  /** The load error that says it best, where that is not CORRUPT_FILE. */
  code?: LoadErrorCode;
}
