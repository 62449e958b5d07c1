import { compileEdc, type EdcOptions, type EdcResult } from '@elementary-dom/edc';
import { diskHost } from './disk.ts';
import { printDiagnostics, ProgressLine } from './terminal.ts';

const STAGES = { sources: 'Reading sources', groups: 'Building groups', images: 'Reading images' };

/** Compiles an .edc on disk, with its progress and diagnostics on standard error. */
export async function compileFile(path: string, options: EdcOptions = {}, host = diskHost): Promise<EdcResult> {
  const progress = new ProgressLine();
  const result = await compileEdc(path, host, {
    ...options,
    onProgress: ({ stage, done, total }) => progress.show(STAGES[stage], done, total),
  });
  progress.clear();
  printDiagnostics(result.diagnostics);
  return result;
}
