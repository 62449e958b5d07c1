import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { instanceOf } from '../api/edje-object.ts';
import { open, useBoxFont } from '../../test/support/play.js';
import { compile } from '../../test/support/themes.js';

useBoxFont();

const file = await compile(`collections { group { "main";
  parts {
    swallow { "icon"; scale: 1; desc { rel2.relative: 0 1; align: 0 0.5; } }
    text { "label"; scale: 1;
      desc { rel1 { to_x: "icon"; relative: 1 0; } text { font: "Sans"; size: 10; min: 1 1; ellipsis: -1; align: -1 0; } }
      desc { "big"; inherit: "default"; text.size: 17; color: 0 0 0 255; }
    }
    rect { "thumb"; dragable { x: 1 1 0; y: 0 0 0; confine: "label"; } desc { min: 5 5; } desc { "big"; min: 9 9; } }
    rect { "still"; desc { rel.to: "icon"; } desc { "big"; inherit: "default"; rel2.to: "thumb"; } }
    rect { "tail"; desc { rel1.to: "thumb"; rel2.to_y: "label"; } }
  }
  programs {
    program { signal: "big"; source: ""; action: STATE_SET "big" 0; transition: LINEAR 1 CURRENT; targets: "label" "thumb"; }
    program { signal: "small"; source: ""; action: STATE_SET "default" 0; transition: LINEAR 1; targets: "label" "thumb"; }
    program { signal: "big"; source: ""; action: STATE_SET "big" 0; transition: LINEAR 2; target: "still"; }
  }
} }`);

/** Opens the group as a widget does. One with classes of its own shares nothing. */
function openFitted(shares) {
  const opened = open(file, 'main');
  instanceOf(opened.edje).fits = true;
  if (!shares) opened.edje.setSizeClass('unused', { min: [0, 0], max: [0, 0] });
  return opened;
}

const layoutOf = ({ edje }) => (edje.partsExtents(), instanceOf(edje).isLayoutShared && instanceOf(edje).layout);

test('labels of one width share a layout, and keep their own text', () => {
  const [first, second, wider] = ['ab', 'cd', 'efg'].map((text) => {
    const opened = openFitted(true);
    opened.edje.part('label').text = text;
    return opened;
  });
  assert.ok(layoutOf(first));
  assert.equal(layoutOf(first), layoutOf(second));
  assert.notEqual(layoutOf(first), layoutOf(wider));
  assert.deepEqual([first.edje.part('label').text, second.edje.part('label').text], ['ab', 'cd']);
});

test('a shared layout is what the object would have worked out for itself', () => {
  const STEPS = {
    text: ({ edje }, pick) => (edje.part('label').text = ['', 'ab', 'אב'][pick]),
    scale: ({ edje }, pick) => (edje.scale = 1 + pick / 2),
    mirror: ({ edje }, pick) => (edje.mirrored = pick > 0),
    resize: ({ edje }, pick) => edje.resize(100 + pick * 20, 100),
    drag: ({ edje }, pick) => (edje.part('thumb').drag = { x: pick / 2, y: 0 }),
    swallow: ({ edje }, pick) => edje.part('icon').swallow({}, { min: { width: pick * 8, height: 8 } }),
    signal: ({ edje }, pick) => edje.emit(pick ? 'big' : 'small'),
    wait: ({ clock }, pick) => clock.advance(pick / 2),
    creep: ({ clock }, pick) => clock.advance(0.1 + pick / 3),
  };
  const look = ({ edje }) => [
    edje.minSize(),
    edje.parts.map(({ geometry, color }) => [geometry, color]),
    instanceOf(edje).findPart('label').solved.line,
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(2)), { maxLength: 12, size: 'max' });
  const property = fc.property(steps, (chosen) => {
    const pair = [openFitted(true), openFitted(false)];
    for (const [name, pick] of chosen) {
      for (const one of pair) STEPS[name](one, pick);
      for (const { clock } of pair) clock.advance(0);
      assert.deepEqual(look(pair[0]), look(pair[1]));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});

test('each group decides for itself whether it shares, whatever else the page has loaded', async () => {
  const SWALLOW = 'parts { swallow { "icon"; desc { } } }';
  const theme = await compile(`collections {
    group { "plain"; ${SWALLOW} }
    group { "scripted"; script { public count; } ${SWALLOW} }
    group { "mapped"; parts { rect { "card"; desc { map.on: 1; } } } }
    group { "nesting"; parts { group { "inner"; source: "plain"; desc { } } } }
  }`);
  assert.ok(theme.features.includes('script'));
  const shares = (group) => {
    const [first, second] = [open(theme, group), open(theme, group)].map(({ edje }) => instanceOf(edje).layout);
    return first === second;
  };
  assert.deepEqual(['scripted', 'plain', 'mapped', 'nesting'].map(shares), [false, true, false, false]);
});
