// These use the packed package, so they need `npm run build` first.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { PNG } from 'pngjs';
import { rollup } from 'rollup';
import ts from 'typescript';
import * as vite from 'vite';
import { enterScratch, writeFiles } from '../test/support/edje.js';
import { installTarball } from '../test/support/install.js';

const picture = readFileSync(new URL('../../edc/test/cases/files/small.png', import.meta.url));
const root = enterScratch();
const installed = installTarball(root);

writeFiles({
  'package.json': '{ "type": "module" }',
  'plugin.js': "export { default } from 'elementary-dom/rollup';",
  'main.js': `import { EdjeObject } from 'elementary-dom/edje';
    import theme from './theme/main.edc';
    globalThis.result = { theme, size: new EdjeObject(theme, 'g').minSize() };`,
  'theme/main.edc': `#include "parts.edci"
    images.image: "small.png" COMP;
    collections { group { "g"; data.item: "__proto__" "</script>"; max: 99.5 99; PARTS } }`,
  'theme/parts.edci': '#define PARTS parts { image { "i"; desc { image.normal: "small.png"; min: SOURCE; } } }',
  'theme/small.png': picture,
  'broken.js': "import './theme/broken.edc';",
  'theme/broken.edc': '#include "broken.edci"',
  'theme/broken.edci': 'collections { group { "g";\n   mni: 1 1;\n   mxa: 1 1; } }',
});
const { default: edje } = await import(pathToFileURL('plugin.js'));

/** The part's size is the image's only if the bundle has brought the engine's code for images. */
async function runBundle(path) {
  await import(pathToFileURL(path));
  const { theme, size } = globalThis.result;
  assert.deepEqual(size, { width: 16, height: 8 });
  assert.deepEqual(Object.entries(theme.groups.g.data), [['__proto__', '</script>']]);
  assert.deepEqual(theme.sources, []);
  return theme.images[0].asset;
}

test('Rollup emits assets, watches what was read, and warns at the line', async () => {
  const warnings = [];
  const onwarn = (warning) => warning.plugin && warnings.push(warning);
  const bundle = await rollup({ input: 'main.js', plugins: [nodeResolve(), edje()], onwarn });
  await bundle.write({ dir: 'by-rollup' });
  assert.ok(picture.equals(readFileSync(new URL((await runBundle('by-rollup/main.js')).url))));
  for (const name of ['parts.edci', 'small.png']) assert.ok(bundle.watchFiles.includes(join(root, 'theme', name)));
  assert.deepEqual(
    warnings.map(({ loc }) => [loc.file, loc.line]),
    [[join(root, 'theme/main.edc'), 3]],
  );
});

test('Rollup fails at the line of the first error, and shows the rest', () =>
  assert.rejects(rollup({ input: 'broken.js', plugins: [edje()] }), {
    loc: { file: join(root, 'theme/broken.edci'), line: 2, column: 3 },
    message: /Unknown property "mni"/,
    frame: /Included from here.*broken.edci:3:4: error/s,
  }));

const viteConfig = (more) => ({ root, configFile: false, logLevel: 'silent', plugins: [edje()], ...more });
const viteBuild = (input, outDir) => {
  const rolldownOptions = { input, output: { entryFileNames: '[name].js' } };
  return vite.build(viteConfig({ base: './', build: { outDir, modulePreload: false, rolldownOptions } }));
};

test('Vite emits assets', async () => {
  await viteBuild('main.js', 'by-vite');
  assert.ok(picture.equals(readFileSync(new URL((await runBundle('by-vite/main.js')).url))));
});

for (const [name, build, bundle] of [
  ['library', { lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } }, 'main.js'],
  ['library in UMD', { lib: { entry: 'main.js', formats: ['umd'], name: 'main', fileName: 'main' } }, 'main.umd.cjs'],
  ['server', { ssr: 'main.js' }, 'main.js'],
]) {
  test(`Vite's build of a ${name} carries its assets`, async () => {
    globalThis.result = undefined;
    await vite.build(viteConfig({ build: { ...build, outDir: name } }));
    assert.ok(picture.equals((await runBundle(join(name, bundle))).bytes));
  });
}

test('an emitted image has nothing that would make a browser recolour it', async () => {
  const tagged = PNG.sync.write({ ...PNG.sync.read(picture), gamma: 1 });
  assert.ok(tagged.includes('gAMA'));
  writeFiles({ 'tagged/a.png': tagged, 'tagged/a.edc': 'images.image: "a.png" COMP;' });
  const { output } = await (await rollup({ input: 'tagged/a.edc', plugins: [nodeResolve(), edje()] })).generate({});
  const emitted = PNG.sync.read(Buffer.from(output.find(({ type }) => type === 'asset').source));
  assert.deepEqual([emitted.gamma, emitted.data], [0, PNG.sync.read(picture).data]);
});

test('Vite fails at the line', () => assert.rejects(viteBuild('broken.js', 'none'), /broken\.edci:2:3.*"mni"/s));

test("Vite's development server inlines assets, and knows which theme an include belongs to", async (t) => {
  const settings = { server: { middlewareMode: true, ws: false, watch: null }, optimizeDeps: { noDiscovery: true } };
  const server = await vite.createServer(viteConfig(settings));
  t.after(() => server.close());
  const { client } = server.environments;
  assert.ok((await client.transformRequest('/theme/main.edc')).code.includes(picture.toString('base64')));
  const [{ importers }] = client.moduleGraph.getModulesByFile(join(root, 'theme/parts.edci'));
  assert.deepEqual(
    [...importers].map(({ url }) => url),
    ['/theme/main.edc'],
  );
});

test('an .edc import has the type EdjeFile, and the plugin has types', () => {
  writeFiles({
    'typed.ts': `/// <reference types="elementary-dom/edc" />
      import edje from 'elementary-dom/rollup';
      import theme from './theme/main.edc';
      export const scale: string = theme.baseScale;
      edje({ strict: 'yes' });`,
  });
  const options = { module: 'nodenext', strict: true, skipLibCheck: true, lib: ['es2022'], types: [] };
  const program = ts.createProgram(['typed.ts'], ts.convertCompilerOptionsFromJson(options, root).options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile('typed.ts'));
  assert.deepEqual(
    errors.map(({ messageText }) => messageText),
    [
      "Type 'number' is not assignable to type 'string'.",
      "Type 'string' is not assignable to type 'boolean | undefined'.",
    ],
  );
});

test('the packed command has the files that new and check read', () => {
  const run = (...args) =>
    execFileSync(process.execPath, [join(installed, 'dist/esm/cli.js'), ...args], { encoding: 'utf8' });
  run('new', 'icon', 'mine');
  assert.match(run('check', 'mine.edc'), /[1-9]\d* groups checked, 0 errors/);
});
