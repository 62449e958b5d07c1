// What the packed package promises. It needs `npm run build` first.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isBuiltin, SourceMap } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { describeApi, elementsOf, entriesOf, exportsOf, namesIn, RELEASED, SNAPSHOT } from './public-api/describe.js';
import { lostPromises } from './public-api/promises.js';
import { enterScratch, writeFiles } from './support/edje.js';
import { installTarball } from './support/install.js';

const root = enterScratch();
const installed = installTarball(root);
const entries = entriesOf(installed);
const api = await describeApi(installed);
const read = (path) => readFileSync(join(installed, path), 'utf8');
const textsIn = (folder, ending) =>
  namesIn(join(installed, folder), ending).map((name) => read(`${folder}/${name}${ending}`));

test('the public API is as its snapshot says; after a change that is meant, run `npm run api:update`', async () => {
  const snapshot = readFileSync(SNAPSHOT, 'utf8');
  assert.deepEqual(api.split('\n'), snapshot.split(/\r?\n/));
});

test('nothing that has been released is lost', () => {
  assert.deepEqual(lostPromises(readFileSync(RELEASED, 'utf8'), api), []);
});

test('a loss would be seen', () => {
  const lessened = api
    .replaceAll('  checkValidity(): boolean;\n', '')
    .replace('  attribute autorepeat:', '  attribute other:');
  const lost = lostPromises(readFileSync(RELEASED, 'utf8'), lessened);
  assert.ok(
    lost.includes('class ElmToolbarItem: checkValidity') && lost.includes('<elm-button>: attribute autorepeat'),
  );
});

test('every subpath imports in plain Node, and the inside does not', () => {
  const [chunk] = namesIn(join(installed, 'dist/esm/chunks'), '.js');
  const paths = ['', ...entries.map((name) => `/${name}`), '/cli', `/chunks/${chunk}`];
  writeFiles({
    'imports.js': `for (const path of ${JSON.stringify(paths)})
      await import('elementary-dom' + path).catch((error) => console.log(path, error.code ?? error));`,
  });
  const refused = ['/cli', `/chunks/${chunk}`].map((path) => `${path} ERR_PACKAGE_PATH_NOT_EXPORTED\n`);
  assert.equal(execFileSync(process.execPath, ['imports.js']).toString(), refused.join(''));
});

test('the root entry exports all that the others do', async () => {
  const exported = (name) => exportsOf(installed, `dist/esm/${name}.js`);
  const others = entries.filter((name) => !['elementary', 'rollup', 'server', 'vue'].includes(name));
  const all = new Set((await Promise.all(others.map(exported))).flat());
  assert.deepEqual(await exported('elementary'), [...all].sort());
});

test("the types tell nothing of the engine's inside", () => {
  const inside =
    /^.*(@internal|^\s*protected (?!constructor)|(class|interface) (Instance|LivePart|Hooks|Shared|Skin|Editor)\b).*/gm;
  assert.deepEqual(textsIn('dist/types', '.d.ts').join('\n').match(inside), null);
});

for (const [module, moduleResolution] of [
  ['esnext', 'bundler'],
  ['nodenext', 'nodenext'],
]) {
  test(`the types hold under moduleResolution ${moduleResolution}, with every declaration checked`, () => {
    // `elementary-dom/react` needs React's own types, and is checked with them elsewhere.
    const typed = entries.filter((name) => name !== 'react');
    assert.ok(typed.includes('features/image'));
    const tags = elementsOf(installed).map(
      ({ tagName, name }) => `document.createElement('${tagName}') satisfies elm.${name};`,
    );
    writeFiles({
      'app.ts': `import * as elm from 'elementary-dom';
        ${typed.map((name, index) => `import * as entry${index} from 'elementary-dom/${name}';`).join('\n')}
        import { EdjeObject, loadEdje, ManualClock } from 'elementary-dom/edje';
        ${tags.join('\n')}
        const edje = new EdjeObject(await loadEdje('a.edj'), 'main', { clock: new ManualClock() });
        document.querySelector('elm-slider')!.value satisfies string;
        edje.part('a')?.geometry.width satisfies number | undefined;
        new ManualClock().refresh;`,
    });
    const settings = { module, moduleResolution, target: 'es2022', strict: true, types: [], skipDefaultLibCheck: true };
    const program = ts.createProgram(['app.ts'], ts.convertCompilerOptionsFromJson(settings, root).options);
    assert.deepEqual(
      ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
      [
        "Type 'number' does not satisfy the expected type 'string'.",
        "Property 'refresh' does not exist on type 'ManualClock'.",
      ],
    );
  });
}

test('no chunk is left over from another build', () => {
  for (const [folder, ending] of [
    ['dist/esm', '.js'],
    ['dist/browser', '.js'],
    ['dist/types', '.d.ts'],
  ]) {
    const all = textsIn(folder, ending).join();
    const unused = namesIn(join(installed, folder, 'chunks'), ending).filter((name) => !all.includes(`/${name}.js`));
    assert.deepEqual(unused, []);
  }
});

for (const folder of ['dist/esm', 'dist/browser']) {
  test(`the source maps in ${folder} lead to the TypeScript, which they carry`, () => {
    const message = 'loading was aborted';
    const name = namesIn(join(installed, folder), '.js').find((name) => read(`${folder}/${name}.js`).includes(message));
    const code = read(`${folder}/${name}.js`);
    assert.ok(code.endsWith(`//# sourceMappingURL=${name.split('/').at(-1)}.js.map\n`));

    const map = JSON.parse(read(`${folder}/${name}.js.map`));
    const before = code.slice(0, code.indexOf(message)).split('\n');
    const { originalSource, originalLine } = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
    assert.match(originalSource, /packages\/edje\/src\/.*\.ts$/);
    assert.ok(map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine].includes(message));
  });
}

test('the dependencies are exactly the packages that are imported', () => {
  const imports = /^(?:import|export) (?:.* from )?'([^.].*)';$|createRequire\(.*?\)\(["'](.*?)["']\)/gm;
  const all = [...textsIn('dist/esm', '.js'), ...textsIn('dist/types', '.d.ts')].join('\n');
  const used = new Set([...all.matchAll(imports)].map(([, imported, required]) => imported ?? required));
  const { dependencies } = JSON.parse(read('package.json'));
  // Only the JSX types import React, and whoever asks for them has it.
  used.delete('react');
  assert.deepEqual([...used].filter((name) => !isBuiltin(name)).sort(), Object.keys(dependencies).sort());
});
