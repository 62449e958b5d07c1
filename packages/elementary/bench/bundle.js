import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const ROOT = join(import.meta.dirname, '../../..');

/**
 * Bundles a module as an application would. Gives the files by name, and the gzipped size of those that the entry,
 * "app.js", loads before it runs. Chunks behind an `import()` are not counted.
 */
export async function bundle(source, resolveDir = ROOT) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir },
    absWorkingDir: ROOT,
    outdir: ROOT,
    entryNames: 'app',
    format: 'esm',
    target: 'es2022',
    ...{ bundle: true, splitting: true, minify: true, metafile: true, write: false, logLevel: 'error' },
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [path.slice(ROOT.length + 1), contents]));
  const eager = new Set(['app.js', 'app.css'].filter((name) => files.has(name)));
  for (const name of eager) {
    for (const { path, kind } of metafile.outputs[name].imports) if (kind === 'import-statement') eager.add(path);
  }
  const gzipped = [...eager].reduce((total, name) => total + gzipSync(files.get(name), { level: 9 }).length, 0);
  return { files, gzipped };
}

export const importsOf = (names) => names.map((name) => `import '${name}';`).join('\n');
