import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pixelsInSvg } from './svg-pixels.ts';

/** This is the header of a PNG of 256 by 512 pixels. */
const PNG = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x02\0', 'latin1');
const PIXELS = 256 * 512;
const BASE64 = PNG.toString('base64');
const URL = `data:image/png;base64,${BASE64}`;
const svgWith = (href) => `<svg><image href="${href}"/></svg>`;
const asUrl = (svg) => `data:image/svg+xml;base64,${btoa(svg)}`;
const count = (svg, encoding) => pixelsInSvg(Buffer.from(svg, encoding));

for (const [how, svg] of Object.entries({
  plainly: svgWith(URL),
  'under a wrong type': svgWith(`DATA:text/plain;BASE64,${BASE64}`),
  'over several lines': svgWith(URL.replace(/.{30}/, '$&&#10;\n  ')),
  'with percent signs': svgWith(`data:image/png,${PNG.toString('hex').replace(/../g, '%$&')}`),
  'with character references': svgWith(URL.replace('data', '&#100;&#x61;ta')),
  'with entities': `<!DOCTYPE svg [<!ENTITY a "at"><!ENTITY d "d&a;a">]>${svgWith(URL.replace('data', '&d;'))}`,
  'in CSS, with an escape': `<svg><style>a { fill: url(\\64 ${URL.slice(1)}) }</style></svg>`,
  'inside another SVG': svgWith(asUrl(svgWith(URL))),
  'inside another SVG that has percent signs': svgWith(`data:image/svg+xml,${encodeURIComponent(svgWith(URL))}`),
})) {
  test(`an image that is written ${how} is counted`, () => assert.equal(count(svg), PIXELS));
}

test('images add up, in any encoding', () => {
  assert.equal(count('<svg width="99999" height="99999"><text>data: 1, 2 &amp; 3</text></svg>'), 0);
  assert.equal(count(svgWith(URL).repeat(3), 'utf16le'), 3 * PIXELS);
});

test('what is nested too deeply to count is past any limit', () => {
  let svg = svgWith(URL);
  for (let depth = 0; depth < 10; depth++) svg = svgWith(asUrl(svg));
  assert.equal(count(svg), Infinity);
  assert.equal(count('<!DOCTYPE svg [<!ENTITY a "&a;&a;">]><svg>&a;</svg>'), Infinity);
});
