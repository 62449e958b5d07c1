import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readEdjz, writeEdjz } from '../../../archive/src/formats/edjz.ts';
import { build, compile } from '../../test/support.js';

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const THEME = 'images.image: "a.svg" COMP;';
const imageOf = async (svg) => readEdjz(writeEdjz(await build(THEME, { 'a.svg': svg }))).images[0];
const textOf = async (svg) => new TextDecoder().decode((await imageOf(svg)).asset.bytes);

for (const [name, svg, size] of [
  ['a huge viewBox alone', '<svg viewBox="0 0 20000 10000"/>', [20000, 10000]],
  ['a huge viewBox and a size in em', '<svg viewBox="0 0 20000 10000" width="2em"/>', [32, 16]],
  ['a huge viewBox and a size in its style', '<svg viewBox="0 0 9e4 9e4" style="width: 24px;height:12PX"/>', [24, 12]],
  ['a ">" in an attribute', `<svg aria-label="a > b width='9'" width="24" height="12"/>`, [24, 12]],
  ['an <svg in a comment', '<!-- <svg width="1" height="1"> --><svg width="24" height="12"/>', [24, 12]],
  ['a very long comment', `<!-- ${'licence '.repeat(20_000)} --><svg width="24" height="12"/>`, [24, 12]],
  [
    'a document type with entities',
    `<?xml version="1.0"?><!DOCTYPE svg PUBLIC "a" "b" [ <!ENTITY e "<svg width='1'>"> ]><svg width="24" height="12"/>`,
    [24, 12],
  ],
  ['a prefix', '<s:svg xmlns:s="http://www.w3.org/2000/svg" width="24" height="12"/>', [24, 12]],
]) {
  test(`an SVG with ${name} has its size`, async () => assert.deepEqual((await imageOf(svg)).size, size));
}

test('an SVG is given the namespaces that it lacks, and is otherwise kept as it is', async () => {
  const whole = `<?xml version="1.0"?>\r\n<svg ${XMLNS}><title>é</title></svg>`;
  assert.equal(await textOf(whole), whole);
  assert.equal(await textOf('<svg width="1"/>'), `<svg ${XMLNS} width="1"/>`);
  assert.match(
    await textOf(`<svg ${XMLNS}><use xlink:href="#a"/></svg>`),
    /^<svg xmlns:xlink="http:[^"]*xlink" xmlns=/,
  );
  const latin1 = Buffer.from('\n<?xml version="1.0" encoding="ISO-8859-1"?><svg><title>é</title></svg>', 'latin1');
  assert.equal(await textOf(latin1), `<svg ${XMLNS}><title>é</title></svg>`);
});

test('a web page with an SVG in it is not an image', async () => {
  const { diagnostics } = await compile(THEME, { 'a.svg': '<!DOCTYPE html><html><svg width="1" height="1"/></html>' });
  assert.match(diagnostics[0].message, /"a.svg" is damaged, or is not/);
});
