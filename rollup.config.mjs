import { readdirSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { declarationOf, declarations } from './.config/declarations.mjs';
import { entryPoints } from './packages/elementary/build/widgets.js';

/** One entry for each module in `folder`, named after it. */
const entriesIn = (folder, prefix = '') =>
  Object.fromEntries(readdirSync(folder).map((file) => [prefix + basename(file, '.ts'), `${folder}/${file}`]));

const page = { elementary: 'packages/elementary/src/index.ts', edje: 'packages/edje/src/index.ts' };
const library = { ...page, ...entryPoints(), rollup: 'packages/cli/src/rollup.ts' };
const features = entriesIn('packages/edje/src/entries', 'features/');
const external = /^(node:|(@lit|fflate|parse5)(\/|$))/;
// Any older, and private fields become weak maps, which are slow and large.
const target = 'es2022';
const chunkFileNames = 'chunks/[name]-[hash].js';

/**
 * The engine's core is one chunk. Left to itself, an application's bundler would split it wherever a lazy feature uses
 * only some of it, and many small files compress badly. Rollup adds all that these modules import statically.
 */
const manualChunks = { engine: ['packages/edje/src/api/edje-object.ts', 'packages/edje/src/built-in-features.ts'] };

/** Chunks are named by their contents, so an earlier build's would pile up, and be published. */
const emptyFirst = { name: 'empty-first', renderStart: ({ dir }) => rmSync(dir, { recursive: true, force: true }) };

/** A feature is imported for its effect alone, so its types say only that it exists. They lie beside its code. */
const featureTypes = {
  name: 'feature-types',
  generateBundle() {
    for (const name of Object.keys(features)) {
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: 'export {};\n' });
    }
  },
};

const EXPECTED_WARNINGS = [
  // What only a stripped member used.
  /imported from external module .* but never used in .*\.d\.ts/,
  // The widgets' base classes are not exported.
  /references private shared type exports/,
];

function onwarn({ message }) {
  if (!EXPECTED_WARNINGS.some((pattern) => pattern.test(message))) throw new Error(message);
}

const builds = [
  {
    input: { ...library, ...features, cli: 'packages/cli/src/bin/main.ts' },
    external,
    plugins: [nodeResolve(), esbuild({ target }), featureTypes],
    output: { dir: 'dist/esm', chunkFileNames, sourcemap: true, hoistTransitiveImports: false, manualChunks },
  },
  {
    input: page,
    plugins: [nodeResolve({ browser: true }), esbuild({ target, minify: true })],
    output: { dir: 'dist/browser', chunkFileNames, sourcemap: true },
  },
  {
    input: Object.fromEntries(Object.entries(library).map(([name, path]) => [name, resolve(declarationOf(path))])),
    external,
    plugins: [declarations(), dts({ respectExternal: true })],
    output: { dir: 'dist/types', chunkFileNames: 'chunks/[name]-[hash].d.ts' },
  },
];

export default builds.map((build) => ({ ...build, plugins: [...build.plugins, emptyFirst], onwarn }));
