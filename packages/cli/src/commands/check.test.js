import assert from 'node:assert/strict';
import { test } from 'node:test';
import { edje, enterScratch, writeFiles } from '../../test/support/edje.js';

enterScratch();

const CLICK = 'program { action: SIGNAL_EMIT "elm,action,click" ""; }';
const button = (body, more = '') => `${more} group { "elm/button/base/x"; ${body} }`;
const slider = (part) => `group { "other"; alias: "elm/slider/vertical/x"; parts { ${part} } }`;

for (const [name, groups, code, message] of [
  ['a missing signal', button(CLICK.replace('click', 'clik')), 1, /never emits "elm,action,click".*"elm,action,clik"/],
  [
    'a signal from a script',
    button('program { script { emit("elm,action,click", ""); } }'),
    0,
    /1 group checked, 0 errors/,
  ],
  [
    'a signal from an inner group',
    button('parts.group { "i"; source: "in"; }', `group { "in"; ${CLICK} }`),
    0,
    /0 errors/,
  ],
  ['a part of the wrong type', button(`${CLICK} parts.rect { "elm.text"; }`), 1, /type RECT, not TEXT or TEXTBLOCK/],
  ['a misspelt part', button(`${CLICK} parts.text { "elm.txt"; }`), 0, /warning: .* Is "elm.txt" a slip/],
  [
    'a misspelt signal',
    button(`${CLICK} program { signal: "elm,state,disable"; }`),
    0,
    /Did you mean "elm,state,disabled"/,
  ],
  ['a group that CSS lays out', button(CLICK), 0, /note: elm\/button\/base\/\w+: laid out by CSS/],
  [
    'what keeps a group on the solver',
    'group { "card"; parts.rect { "face"; desc { map.on: 1; } } }',
    0,
    /card: laid out by script, because of map.on in part "face"/,
  ],
  ['a misspelt group', 'group { "elm/buton/base/x"; }', 0, /Did you mean "elm\/button\/base\/x"/],
  ['a missing part, through an alias', slider(''), 1, /vertical\/x: has no part "elm.dragable.slider"/],
  ['a part that cannot be dragged', slider('rect { "elm.dragable.slider"; }'), 1, /has no dragable/],
  ['a part by its alias', slider('alias: "elm.dragable.slider" "k"; rect { "k"; dragable.y: 1 1 0; }'), 0, /0 errors/],
]) {
  test(`check sees ${name}`, async () => {
    writeFiles({ 'theme.edc': `collections { ${groups} }` });
    await edje('build', 'theme.edc');
    for (const path of ['theme.edc', 'theme.edjz']) {
      const result = await edje('check', path);
      assert.match(result.out, message);
      assert.equal(result.code, code);
    }
  });
}
