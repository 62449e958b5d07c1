import assert from 'node:assert/strict';
import { formatDiagnostic } from '@elementary-dom/edc';
import { MAX_EXPANDED_TOKENS } from '@elementary-dom/model';
import { Halt, Report } from '../src/diagnostics/report.ts';
import { compile, inGroup } from './support.js';

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

const refused = (message, text, others) => async () => {
  const { file, diagnostics } = await compile(text(), others);
  assert.equal(file, undefined);
  assert.match(diagnostics.at(-1).message, message);
  assert.equal(diagnostics.at(-1).code, 'RESOURCE_ALLOCATION_FAILED');
  assert.ok(diagnostics.at(-1).location.line >= 1);
};

const DEEP_BRACKETS = `${'('.repeat(50_000)}1${')'.repeat(50_000)}`;
const hugePng = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\x01\0\0\0\x01\0\0', 'latin1');
const doubling = Object.fromEntries(
  Array.from({ length: 31 }, (_, n) => [`${n}.h`, n < 30 ? `#include "${n + 1}.h"\n`.repeat(2) : '']),
);

export default {
  'a file that includes itself': refused(/files included inside/, () => '#include "main.edc"'),
  'includes that double': refused(/includes/, () => '#include "0.h"', doubling),
  'macros that double': refused(
    /one use of a macro/,
    () => `#define M0 ;\n${lines(40, (n) => `#define M${n + 1} M${n} M${n}`)}\nM40`,
  ),
  'a word that doubles': refused(
    /tokens/,
    () => `#define J(a) a##a\n#define T(a) J(a)\n${'T('.repeat(40)}x${')'.repeat(40)}`,
  ),
  'a long chain of macros': refused(/macros inside/, () => `${lines(1000, (n) => `#define M${n} M${n + 1}`)}\nM0`),
  'blocks inside one another': refused(/blocks inside/, () =>
    inGroup(`parts { ${lines(999, (n) => `part { "p${n}";`)}`),
  ),
  'too many parts': refused(/parts in one group/, () =>
    inGroup(`parts { ${lines(10_001, (n) => `rect { "p${n}"; }`)} }`),
  ),
  'inheritance that doubles': refused(
    /parts in one group/,
    () =>
      `collections { group { "g0"; parts.rect { "a"; } }
       ${lines(40, (n) => `group { "g${n + 1}"; inherit: "g${n}"; inherit: "g${n}"; }`)} }`,
  ),
  'many heirs of a large group': refused(
    /inheritance are expanded/,
    () =>
      `collections { group { "g"; parts { ${lines(2000, (n) => `rect { "p${n}"; }`)} } }
       ${lines(5000, (n) => `group { "g${n}"; inherit: "g"; }`)} }`,
  ),
  'a longer source has a larger allowance'() {
    const report = new Report();
    report.allowFor('x'.repeat(1000));
    report.spend(undefined, MAX_EXPANDED_TOKENS + 1000);
    assert.throws(() => report.spend(undefined, 1), Halt);
  },
  'a spread of too many items': refused(
    /items in boxes/,
    () =>
      `collections { group { "cell"; } } ${inGroup('parts.box { "b"; box.items.item { source: "cell"; spread: 999 999; } }')}`,
  ),
  'more images than a zip can hold': refused(/65535 groups, assets and sources/, () =>
    lines(65_535, (n) => `image: "${n}" RAW;`),
  ),
  'a group of too many bytes': refused(/bytes in one stored group/, () =>
    inGroup(`\n#define TEXT "${'x'.repeat(2 ** 20)}"\n${lines(17, (n) => `data.item: "${n}" TEXT;`)}`),
  ),
  'a group of too many items': refused(/200001, and the limit is 200000/, () =>
    inGroup(`data { ${lines(200_001, (n) => `item: ${n} x;`)} }`),
  ),
  'a header of too many bytes': refused(
    /bytes outside the groups, most of them in "data"/,
    () => `#define TEXT "${'x'.repeat(2 ** 20)}"\n${lines(17, (n) => `data.item: "${n}" TEXT;`)}`,
  ),
  'a header of too many items': refused(
    /and the limit is 200000/,
    () => `styles.style { name: "s"; base: "font_size=9"; ${lines(200_000, (n) => `tag: ${n} x;`)} }`,
  ),
  async 'a sum too large to be written without an exponent'() {
    const { file, diagnostics } = await compile(inGroup('min: (1000000000000 * 1000000000000) 0;'));
    assert.match(diagnostics[0].message, /out of range for "min"; it is taken as 2147483647/);
    assert.deepEqual(file.groups.g.min, [2147483647, 0]);
  },
  async 'numbers too large for a script'() {
    const { diagnostics } = await compile(inGroup('script { public a = 4294967297; public Float:b = 1.0e60; }'));
    assert.deepEqual(
      diagnostics.map(({ message }) => message),
      [
        '4294967297 does not fit in 32 bits; it is taken as 1',
        '1.0e60 is too large for a Float; it is taken as infinite',
      ],
    );
  },
  'an image of too many pixels': refused(/pixels/, () => 'images.image: "a.png" COMP;', { 'a.png': hugePng }),
  'brackets inside one another': refused(/200 brackets inside/, () => inGroup(`min: ${DEEP_BRACKETS} 0;`)),
  'brackets inside one another in quotes': refused(/200 brackets inside/, () => inGroup(`min: "${DEEP_BRACKETS}" 0;`)),
  'brackets inside one another in an #if': refused(
    /inside one another/,
    () => `#if ${DEEP_BRACKETS}\n#endif\n${inGroup('')}`,
  ),
  'an image of too many pixels inside an SVG': refused(
    /pixels in the image "a.svg"/,
    () => 'images.image: "a.svg" COMP;',
    {
      'a.svg': `<svg width="1" height="1"><image href="data:image/png;base64,${hugePng.toString('base64')}"/></svg>`,
    },
  ),
  async 'a diagnostic about a long word on a long line'() {
    const { diagnostics } = await compile(inGroup(`min: (${'1+'.repeat(200_000)}x) 0;`));
    assert.match(diagnostics[0].message, /lacks a number; it is taken as 200000$/);
    assert.ok(JSON.stringify(diagnostics).length < 3000 && formatDiagnostic(diagnostics[0]).length < 1000);
  },
};
