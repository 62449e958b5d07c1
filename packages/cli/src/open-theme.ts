import { pathToFileURL } from 'node:url';
import type { EdcOptions } from '@elementary-dom/edc';
import { loadEdje } from '@elementary-dom/edje';
import type { EdjeFile } from '@elementary-dom/model';
import { compileFile } from './compile-file.ts';

/** Opens a theme of any format from disk. The diagnostics of an .edc go to standard error. */
export async function openTheme(path: string, options?: EdcOptions): Promise<EdjeFile> {
  if (!/\.edc$/i.test(path)) return loadEdje(pathToFileURL(path));
  const { file } = await compileFile(path, options);
  if (!file) throw new Error(`"${path}" does not build`);
  return file;
}
