import assert from 'node:assert/strict';
import { ENGINE_TARGET } from './support/engine-target.js';
import { TEXTS } from './textblock/cases.js';
import { open } from './textblock/open.js';

// prettier-ignore
const words = [
  '<', '>', '</>', '/>', '&', ';', '&#x', '=', "'", '\\', ' ', '%', '-1', '1e9', '<br/>', '<tab/>', '<a href=', '</a>',
  '<item relsize=9x0 ', '<font_size=', '<wrap=char>', '<ellipsis=0.5>', '<ellipsis=1.0>', '<left_margin=', '<linefill=',
  '<linerelgap=', '<replacement_char=', '<color=cc:', '<font=', ':style=', '__proto__', '😀', '\u200d', 'א',
];

function setAndMeasure(group, markup, style) {
  const { edje, part } = open(group, markup, { width: 60, height: 30 });
  if (style) part.textblock.pushStyle(style);
  const { formattedSize, anchors, items } = part.textblock;
  const boxes = [edje.minSize(), part.geometry, formattedSize, ...items.map(({ geometry }) => geometry)];
  for (const box of [...boxes, ...anchors.flatMap(({ rectangles }) => rectangles)])
    assert.ok(Object.values(box).every(Number.isFinite), JSON.stringify(box));
  edje.destroy();
}

function edit(markup) {
  const { edje, part } = open('lines', markup);
  const before = part.plainText;
  const middle = before.length >> 1;
  part.entry.select(middle >> 1, middle);
  part.entry.insert('&lt;');
  assert.equal(part.plainText, `${before.slice(0, middle >> 1)}<${before.slice(middle)}`);
  edje.destroy();
}

export default [
  ENGINE_TARGET,
  {
    name: 'markup',
    seeds: Object.values(TEXTS),
    words,
    run(markup) {
      for (const group of ['char', 'cut', 'fit']) setAndMeasure(group, markup);
      edit(markup);
    },
  },
  {
    name: 'text-style',
    seeds: [
      "DEFAULT='font=Sans:style=Bold font_size=12 wrap=mixed linegap=2' em='+ color=#f00 text_class=large' br='\\n'",
    ],
    words,
    run: (style) => setAndMeasure('word', 'one <em>two</em><br>three', style),
    isExpected: (error) => error instanceof SyntaxError,
  },
];
