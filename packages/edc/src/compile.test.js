import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { compileEdc, formatDiagnostic, memoryHost } from '@elementary-dom/edc';
import { EdjeObject, loadEdje, ManualClock } from '@elementary-dom/edje';
import { runCapped } from '../../model/test/support/capped.js';
import { referencePage, REFERENCE_PATH } from '../docs/reference.js';
import { build, compile, inGroup } from '../test/support.js';

const PICTURE = readFileSync(new URL('../test/cases/files/small.png', import.meta.url));

describe('a file as editors save it', () => {
  const text = `#define WORD \\\n "café"\n${inGroup('// olé\n data.item: "word" WORD;')}\n`;
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const forms = {
    'UTF-8 with a byte order mark': `\uFEFF${text}`,
    'UTF-16, little-endian': utf16,
    'UTF-16, big-endian': Buffer.from(utf16).swap16(),
    'UTF-16 with no mark': utf16.subarray(2),
    CRLF: text.replaceAll('\n', '\r\n'),
    'CR alone': text.replaceAll('\n', '\r'),
    'Latin-1': Buffer.from(text, 'latin1'),
    'no-break spaces': text.replaceAll('{ ', '{\u00a0'),
  };
  for (const [name, form] of Object.entries(forms)) {
    test(name, async () => {
      assert.deepEqual((await build(form)).groups.g.data, { word: 'café' });
      assert.deepEqual((await build('#include "inner.edc"', { 'inner.edc': form })).groups.g.data, { word: 'café' });
    });
  }

  test('paths with backslashes, other letter case, spaces and accents', async () => {
    const image = 'parts { image { "i"; desc { image.normal: "art\\new ÉTÉ.png"; } } }';
    const { images } = await build('#include "My Parts\\THEME.edc"', {
      'my parts/theme.edc': `images.image: "art\\\\new ÉTÉ.png" COMP; ${inGroup(image)}`,
      ['Art/New été.PNG'.normalize('NFD')]: PICTURE,
    });
    assert.deepEqual(
      images.map(({ size }) => size),
      [[16, 8]],
    );
  });
});

describe('diagnostics', () => {
  test('show the line, a caret, and the way through macros and includes', async () => {
    const { diagnostics } = await compile('\n#include "inner.edc"', {
      'inner.edc': `#define SIZE mni: 1 1;\n${inGroup('SIZE')}`,
    });
    assert.deepEqual(
      diagnostics
        .map((one) => formatDiagnostic(one))
        .join()
        .split('\n'),
      [
        'inner.edc:1:14: error: Unknown property "mni" in "group". Did you mean "min"?',
        '    1 | #define SIZE mni: 1 1;',
        '      |              ^~~',
        'inner.edc:2:28: note: In the macro SIZE, used here',
        '    2 | collections { group { "g"; SIZE } }',
        '      |                            ^~~~',
        'main.edc:2:10: note: Included from here',
        '    2 | #include "inner.edc"',
        '      |          ^~~~~~~~~~~',
      ],
    );
  });

  for (const [text, message] of [
    ['collections { group { "g"; parts { rect { "a', /string is never closed/],
    ['collections { group { "g"; parts { rect { "a";', /"rect" block is never closed/],
    ['collections { /* group', /comment is never closed/],
    [inGroup('script { public a;').slice(0, -4), /"script" block is never closed/],
    ['404: Not Found', /Unknown property "404"/],
    ['#endif', /#endif has no #if/],
    ['#include "gone.h"', /Cannot find the include file "gone.h"/],
    ['#error "too old"', /too old/],
    ['// nothing {}', /defines nothing/],
  ]) {
    test(`refuse ${JSON.stringify(text)}`, async () => {
      const { file, diagnostics } = await compile(text);
      assert.equal(file, undefined);
      assert.match(diagnostics.find(({ severity }) => severity === 'error').message, message);
    });
  }

  test('a file of macros alone builds, as it does with edje_cc', async () => {
    const { file, diagnostics } = await compile('#define WIDTH 4');
    assert.deepEqual([file.groups, diagnostics.map(({ message }) => message)], [{}, ['"main.edc" defines nothing']]);
  });

  test('an #if that an included file leaves open ends with that file, and takes a later #endif', async () => {
    const { file, diagnostics } = await compile(`#include "open.h"\n${inGroup('')}\n#endif`, {
      'open.h': '#if 0\nnonsense',
    });
    assert.deepEqual(Object.keys(file.groups), ['g']);
    assert.deepEqual(
      diagnostics.map(({ severity, location }) => [severity, location.file]),
      [['warning', 'open.h']],
    );
  });

  test('strict makes a warning an error', async () => {
    const slip = inGroup('min: 1.5 1;');
    assert.ok((await compile(slip)).file);
    const { file, diagnostics } = await compile(slip, {}, { strict: true });
    assert.deepEqual([file, diagnostics.map(({ severity }) => severity)], [undefined, ['error']]);
  });
});

test('options give macros and folders, and the result lists what was read', async () => {
  const host = memoryHost([
    ['/home/me/src/a.edc', `#include <sizes.h>\nimages.image: "p.png" COMP; ${inGroup('min: WIDE TALL(2);')}`],
    ['/home/me/include/sizes.h', '#define WIDE 3'],
    ['/art/p.png', PICTURE],
  ]);
  const options = { defines: { 'TALL(n)': '(n*2)' }, folders: { includes: ['/home/me/include'], images: ['/art'] } };
  const { file, dependencies } = await compileEdc('/home/me/src/a.edc', host, options);
  assert.deepEqual(file.groups.g.min, [3, 4]);
  assert.deepEqual(dependencies, ['/home/me/src/a.edc', '/home/me/include/sizes.h', '/art/p.png']);
  assert.deepEqual(
    file.sources.map(({ name }) => name),
    ['a.edc', 'sizes.h'],
  );
});

test('an image whose name starts with "/" comes from the image folders, and from nowhere else', async () => {
  const buildWith = (name) => {
    const text = `images.image: "${name}" COMP; ${inGroup(`parts { image { "i"; desc { image.normal: "${name}"; } } }`)}`;
    const host = memoryHost([
      ['/src/a.edc', text],
      ['/art/p.png', PICTURE],
      ['/private/q.png', PICTURE],
    ]);
    return compileEdc('/src/a.edc', host, { folders: { images: ['/art'] } });
  };
  for (const name of ['/p.png', '/art/p.png']) {
    assert.deepEqual((await buildWith(name)).dependencies, ['/src/a.edc', '/art/p.png']);
  }
  for (const name of ['/private/q.png', '/../private/q.png', '/art/../private/q.png']) {
    const { file, dependencies } = await buildWith(name);
    assert.deepEqual([file, dependencies], [undefined, ['/src/a.edc']]);
  }
});

describe('scripts', () => {
  async function open(text, group) {
    const clock = new ManualClock();
    const edje = new EdjeObject(await loadEdje(await build(text)), group, { clock });
    const heard = [];
    edje.onSignal('said,*', '*', (emission) => heard.push(emission));
    return { edje, heard, step: () => [1, 2, 3].forEach(() => clock.advance(0.1)) };
  }

  test('names are those of the group that inherits them', async () => {
    const { edje, heard, step } = await open(
      `#define ID "a"
       collections {
         group { "base"; parts { rect { "gone"; } rect { "part.a"; desc { } desc { "on"; } } }
           program { "say"; action: SIGNAL_EMIT "said,it" ""; }
           program { signal: "go"; source: ""; script { set_state(PART:"part."ID, "on", 0.0); run_program(PROGRAM:"say"); } }
         }
         group { "g"; inherit: "base"; part_remove: "gone"; program { signal: "*,first"; source: ""; } }
       }`,
      'g',
    );
    edje.emit('go', '');
    step();
    assert.deepEqual([edje.part('part.a').state.name, heard], ['on', ['said,it']]);
  });

  test('inherit_script replaces functions by name, and chains message handlers', async () => {
    const handler = (word) => `public message(Msg_Type:type, id, ...) { new n = id; if (n) emit("said,${word}", ""); }`;
    const { edje, heard, step } = await open(
      `collections {
         group { "base"; script { public a, b; kept() { emit("said,kept", ""); } own() { emit("said,old", ""); } ${handler('base')} } }
         group { "g"; inherit: "base"; inherit_script;
           script { public b; own() { set_int(a, 1); set_int(b, 1); emit("said,new", ""); } ${handler('child')} }
           program { signal: "go"; source: ""; script { kept(); own(); message(MSG_NONE, 1); } }
         }
       }`,
      'g',
    );
    edje.emit('go', '');
    step();
    assert.deepEqual(heard, ['said,kept', 'said,new', 'said,base', 'said,child']);
  });
});

describe('loadEdje', () => {
  test('compiles a file on disk, with what is beside it', async () => {
    const { images, data } = await loadEdje(new URL('../test/cases/native-resources.edc', import.meta.url));
    assert.deepEqual([images.length, data.note], [3, 'two\nlines\n']);
  });

  test('rejects with the place of the error', () =>
    assert.rejects(loadEdje(new File([inGroup('mni: 1 1;')], 'mine.edc')), {
      name: 'EdjeLoadError',
      code: 'CORRUPT_FILE',
      message: /mine\.edc:1:28: error: Unknown property "mni"/,
    }));

  test('says why bytes cannot include anything', () =>
    assert.rejects(loadEdje(new Blob(['#include "a.h"'])), /not loaded from a URL/));

  test('gives RECURSIVE_REFERENCE for a group inside itself', () =>
    assert.rejects(loadEdje(new Blob([inGroup('parts { group { "a"; source: "g"; } }')])), {
      code: 'RECURSIVE_REFERENCE',
    }));
});

test('a box that holds its own group costs that group alone', async () => {
  const { file } = await compile(
    'collections { group { "g"; } group { "loop"; parts { box { "b"; box.items { item { source: "loop"; } } } } } }',
  );
  const theme = await loadEdje(file);
  assert.ok(new EdjeObject(theme, 'g'));
  assert.throws(() => new EdjeObject(theme, 'loop'), { code: 'RECURSIVE_REFERENCE' });
});

test('limits', (t) => runCapped(t, new URL('../test/limit-cases.js', import.meta.url)));

test('docs/edc-reference.md is current', () => {
  assert.equal(readFileSync(REFERENCE_PATH, 'utf8'), referencePage(), 'Run: npm run docs:edc');
});

test('the examples in docs/edc.md build', async () => {
  const examples = [...readFileSync(new URL('edc.md', REFERENCE_PATH), 'utf8').matchAll(/^```edc\n(.*?)^```/gms)];
  assert.notEqual(examples.length, 0);
  for (const [, text] of examples) await build(text);
});
