import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

/** One entry for each module in `folder`, named after it. */
const entriesIn = (folder, prefix = '') =>
  Object.fromEntries(
    (existsSync(folder) ? readdirSync(folder) : []).map((file) => [
      prefix + basename(file, '.ts'),
      `${folder}/${file}`,
    ]),
  );

const page = { elementary: 'packages/elementary/src/index.ts', edje: 'packages/edje/src/index.ts' };
const library = { ...page, ...entriesIn('packages/elementary/src/entries'), rollup: 'packages/cli/src/rollup.ts' };
const external = /^(node:|(lit|@lit|fflate|csstype|rollup)(\/|$))/;
// Any older, and private fields become weak maps, which are slow and large.
const target = 'es2022';
const chunkFileNames = 'chunks/[name]-[hash].js';

/**
 * The engine's core is one chunk. Left to itself, an application's bundler would split it wherever a lazy feature uses
 * only some of it, and many small files compress badly. Rollup adds all that this module imports statically.
 */
const manualChunks = { engine: ['packages/edje/src/api/edje-object.ts'] };

export default [
  {
    input: { ...library, ...entriesIn('packages/edje/src/features', 'features/'), cli: 'packages/cli/src/main.ts' },
    external,
    plugins: [nodeResolve(), esbuild({ target })],
    output: { dir: 'dist/esm', chunkFileNames, hoistTransitiveImports: false, manualChunks },
  },
  {
    input: page,
    plugins: [nodeResolve({ browser: true }), esbuild({ target, minify: true })],
    output: { dir: 'dist/browser', chunkFileNames },
  },
  {
    input: library,
    external,
    plugins: [nodeResolve(), dts({ respectExternal: true, compilerOptions: { incremental: false } })],
    output: { dir: 'dist/types', chunkFileNames: 'chunks/[name]-[hash].d.ts' },
  },
];
