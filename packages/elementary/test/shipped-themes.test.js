import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { EdjeObject, loadEdje, ManualClock } from '@elementary-dom/edje';
import { compileGroup } from '@elementary-dom/edje/css/compile';

const MODULES = new URL('../src/generated/', import.meta.url);
const builtIn = {};
for (const name of readdirSync(MODULES)) builtIn[name.slice(0, -3)] = (await import(new URL(name, MODULES))).default;

const load = (name) => loadEdje(readFileSync(new URL(`../../../dist/themes/${name}.edjz`, import.meta.url)));
const panel = await load('panel');

const namesIn = (file) => [...Object.keys(file.groups), ...Object.keys(file.groupAliases)];

test('button, check, radio, slider and spinner need no engine feature', () => {
  for (const widget of ['button', 'check', 'radio', 'slider', 'spinner'])
    assert.deepEqual(builtIn[widget].features, []);
});

test('the panel theme has every group of the default theme, icons aside', () => {
  const wanted = Object.values(builtIn).flatMap(namesIn);
  const missing = wanted.filter((name) => !name.startsWith('elm/icon/') && !namesIn(panel).includes(name));
  assert.deepEqual(missing, []);
});

test("CSS lays out every group of the default theme, and each of the panel theme's that has no script or map", () => {
  const withoutSheet = (file) => Object.keys(file.groups).filter((name) => !file.cssGroups[name]);
  const obstacles = Object.keys(panel.groups).flatMap((name) => compileGroup(panel, name).obstacle ?? []);
  assert.deepEqual(Object.values(builtIn).flatMap(withoutSheet), []);
  assert.deepEqual(
    obstacles.filter(({ property }) => !['script', 'map.on'].includes(property)),
    [],
  );
});

test('every group settles on a size, in both directions and at two scales, with no warning', async (t) => {
  const warn = t.mock.method(console, 'warn');
  for (const file of [...Object.values(builtIn), panel, await load('custom'), await load('knob')]) {
    for (const group of Object.keys(file.groups)) {
      const clock = new ManualClock();
      const edje = new EdjeObject(file, group, { clock });
      const sizeWith = (settings) => {
        Object.assign(edje, settings);
        clock.advance(1);
        return edje.minSize();
      };
      const plain = sizeWith({});
      assert.deepEqual(sizeWith({ mirrored: true }), plain, group);
      const double = sizeWith({ scale: 2 });
      for (const axis of ['width', 'height']) {
        assert.ok(Math.abs(double[axis] - 2 * plain[axis]) <= 4, `${group}: ${axis} ${plain[axis]}, ${double[axis]}`);
      }
      edje.destroy();
    }
  }
  assert.equal(warn.mock.callCount(), 0);
});

test('the knob has a picture of its own for each of its 61 positions', async () => {
  const { images } = await load('knob');
  const frames = images.filter(({ name }) => name.includes('turn-'));
  assert.equal(new Set(frames.map(({ asset }) => Buffer.from(asset.bytes).toString('base64'))).size, 61);
});

/** WCAG 2's relative luminance. */
function luminance(color) {
  const linear = (channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => sum + weight * linear(color[index] / 255), 0);
}

const TEXT = 4.5;
const SHAPE = 3;
const SURFACES = ['/bg/surface', '/bg/raised', '/bg/sunken', '/bg/highlight'];
const DISPLAYS = ['/bg/display', '/bg/sunken', '/bg/highlight'];

/** The least contrast, what is drawn, and what it is drawn on. */
const PAIRS = {
  default: [
    [TEXT, ['/fg/normal', '/fg/muted', '/fg/link'], SURFACES],
    [TEXT, ['/fg/normal'], ['/bg/selection']],
    [TEXT, ['/fg/on-accent'], ['/accent']],
    [TEXT, ['/fg/on-accent/toggle/off'], ['/bg/off']],
    [TEXT, ['/fg/on-danger'], ['/bg/danger']],
    [TEXT, ['/fg/inverse'], ['/bg/inverse']],
    [SHAPE, ['/accent', '/bg/off', '/border/normal', '/border/invalid', '/fg/favorite'], ['/bg/surface', '/bg/sunken']],
    [SHAPE, ['/accent'], ['/bg/raised']],
  ],
  panel: [
    [TEXT, ['/fg/normal', '/fg/muted', '/fg/link'], ['/bg/plate']],
    [TEXT, ['/fg/normal/list', '/fg/muted/list', '/fg/normal/entry', '/fg/muted/entry', '/fg/inverse'], DISPLAYS],
    [TEXT, ['/fg/normal/entry'], ['/bg/selection']],
    [TEXT, ['/fg/key'], ['/bg/key', '/bg/key/primary', '/bg/key/secondary', '/bg/key/danger']],
    [TEXT, ['/fg/tape'], ['/bg/tape']],
    [SHAPE, ['/bg/selected'], ['/bg/well', '/bg/lamp', '/bg/highlight']],
  ],
};

const PALETTES = {
  default: Object.assign({}, ...Object.values(builtIn).map((file) => file.colorClasses)),
  panel: panel.colorClasses,
};

for (const [theme, colorClasses] of Object.entries(PALETTES)) {
  test(`the ${theme} theme has the contrast of WCAG AA, light and dark`, () => {
    const failures = [];
    for (const scheme of ['', '@dark']) {
      const level = (name) => luminance((colorClasses[name + scheme] ?? colorClasses[name]).color) + 0.05;
      for (const [least, fronts, backs] of PAIRS[theme]) {
        for (const [front, back] of fronts.flatMap((each) => backs.map((other) => [each, other]))) {
          const ratio = Math.max(level(front) / level(back), level(back) / level(front));
          if (ratio < least) failures.push(`${front}${scheme} on ${back}: ${ratio.toFixed(2)}`);
        }
      }
    }
    assert.deepEqual(failures, []);
  });
}
