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
const chunkFileNames = 'chunks/[name]-[hash].js';

export default [
  {
    input: { ...library, ...entriesIn('packages/edje/src/features', 'features/'), cli: 'packages/cli/src/main.ts' },
    external,
    plugins: [nodeResolve(), esbuild()],
    output: { dir: 'dist/esm', chunkFileNames, hoistTransitiveImports: false },
  },
  {
    input: page,
    plugins: [nodeResolve({ browser: true }), esbuild({ minify: true })],
    output: { dir: 'dist/browser', chunkFileNames },
  },
  {
    input: library,
    external,
    plugins: [nodeResolve(), dts({ respectExternal: true, compilerOptions: { incremental: false } })],
    output: { dir: 'dist/types', chunkFileNames: 'chunks/[name]-[hash].d.ts' },
  },
];
