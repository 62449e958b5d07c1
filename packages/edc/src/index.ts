export { compileEdc, type EdcOptions, type EdcResult, type Progress } from './compile.ts';
export type { Diagnostic, Location, Note } from './diagnostics/diagnostic.ts';
export { formatDiagnostic, summarize } from './diagnostics/format.ts';
export { addressIn, fetchHost } from './files/fetch-host.ts';
export { memoryHost, type EdcHost } from './files/host.ts';
