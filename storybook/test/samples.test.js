import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, start, textOf } from './support.js';

const { page, open, takeProblems } = await start();
afterEach(() => assert.deepEqual(takeProblems(), []));

const openSample = (name, selector) => open(`samples-${name}--${name}`, `${name} ${selector}`);
const read =
  (selector, get, ...args) =>
  () =>
    page.$eval(selector, get, ...args);
const stateOf = (holder, part) => read(holder, ({ edje }, name) => edje.part(name).state.name, part);

async function clickPart(holder, part) {
  const [x, y] = await read(
    holder,
    ({ edje }, name) => {
      const [{ left, top }, { x, y, width, height }] = [edje.element.getBoundingClientRect(), edje.part(name).geometry];
      return [left + x + width / 2, top + y + height / 2];
    },
    part,
  )();
  await page.mouse.click(x, y);
}

/** Calls `look` in the page on every frame from now on. Returns what gives each new value that it has had. */
async function record(look) {
  await page.evaluate(`{
    const seen = (window.seen = []);
    const step = () => {
      const value = (${look})();
      if (JSON.stringify(value) !== JSON.stringify(seen.at(-1))) seen.push(value);
      if (window.seen === seen) requestAnimationFrame(step);
    };
    step();
  }`);
  return () => page.evaluate(() => window.seen);
}

test('click animation: the title returns, and the logo rotates and grows', async () => {
  await openSample('click-animation', 'elm-button');
  await eventually(stateOf('elm-layout', 'title'), 'lowered');
  await clickPart('elm-layout', 'logo');
  await eventually(stateOf('elm-layout', 'title'), 'default');

  const states = await record(() =>
    Object.values(document.querySelector('elm-layout').edje.part('target').state).join(' '),
  );
  const colour = read('elm-layout', ({ edje }) => edje.part('target').color);
  await page.click('[slot=rotate]');
  await eventually(states, ['default 0', 'rotate 0', 'rotate 1', 'rotate 0']);
  assert.deepEqual(await colour(), [0, 255, 0, 255]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await eventually(async () => (await states()).slice(4), ['grow 0', 'default 0']);
  assert.deepEqual(await colour(), [255, 0, 0, 255]);
});

test('animation control: frame time, pause, freeze, animation off and state', async () => {
  const SAMPLE = 'animation-control';
  const list = await openSample(SAMPLE, 'elm-genlist');
  const label = read('[slot=control]', (control) => control.label);
  const next = async (expected) => {
    await list.press('ArrowDown');
    await eventually(label, expected);
  };
  const press = async (expected) => {
    await page.click('[slot=control]');
    await eventually(label, expected);
  };
  /** How many places the square is drawn in during half a second. */
  const places = async () => {
    const seen = await record(
      () => document.querySelector('[slot=animation] [part~=runner]')?.getBoundingClientRect().x,
    );
    await sleep(500);
    return (await seen()).length;
  };
  const moves = async () => (await places()) > 2;

  await eventually(moves);
  await page.focus('[slot=control]');
  await page.keyboard.press('End');
  assert.equal(await moves(), false);
  await page.keyboard.press('Home');
  await eventually(moves);

  await next('Pause');
  await press('Play');
  assert.equal(await places(), 1);
  await press('Pause');
  await eventually(moves);

  await next('Freeze');
  await press('Thaw');
  assert.equal(await places(), 1);
  await press('Freeze');
  await eventually(moves);

  await next('Turn animation off');
  await press('Turn animation on');
  await clickPart(SAMPLE, 'go');
  assert.equal(await stateOf(SAMPLE, 'face')(), 'moved');

  await next('Get state');
  const face = read(SAMPLE, ({ edje }) => edje.part('face').text);
  await clickPart(SAMPLE, 'go');
  await press('Get state');
  assert.equal(await face(), 'default');
  await eventually(stateOf(SAMPLE, 'face'), 'moved');
  await press('Get state');
  assert.equal(await face(), 'moved');
});

test('Edje basics: the printed values, and the scale keys', async () => {
  await (await openSample('edje-basics', '#window')).click();
  const log = await textOf(page, '[role=log]');
  for (const line of [
    "'unexistant_group': Unknown Collection",
    "'example_data': a string",
    'exists: yes',
    'geometry: 50 × 50 at 105, 105',
    'colour: 0 0 255 255',
    'Declared maximum: 500 × 500',
    'Declared minimum: 50 × 50',
    'Calculated minimum: 50 × 50',
    'Restricted minimum: 500 × 500',
    'parts: 415 × 415 at -260, -260',
  ]) {
    assert.ok(log.includes(line), line);
  }
  const side = read('[part~=part_one]', (part) => part.getBoundingClientRect().width);
  // The object's own scale, while it has one, wins over the global one.
  for (const [key, expected] of [
    ['s', 100],
    ['r', 50],
    ['r', 100],
    ['s', 100],
    ['r', 50],
  ]) {
    await page.keyboard.press(key);
    await eventually(side, expected);
  }
  await page.keyboard.press('x');
  await page.keyboard.press('Escape');
  await eventually(() => textOf(page, '[role=log]'), /Unhandled key: x Keys: .* Ended$/);
  assert.equal(await page.$('[part~=part_one]'), null);
});

test('custom check: the style from the extension works by pointer and keyboard', async () => {
  await openSample('custom-check', '#custom');
  await eventually(
    read('#custom', ({ edje }) => edje.group),
    'elm/check/base/custom',
  );
  assert.equal(await read('#default', ({ edje }) => edje.group)(), 'elm/check/base/default');
  const shows = (id) => read(id, ({ checked, edje }) => [checked, edje.part('check').state.name]);
  await page.click('#custom');
  await eventually(shows('#custom'), [true, 'visible']);
  await page.keyboard.press('Space');
  await eventually(shows('#custom'), [false, 'default']);
  await page.click('#disabled');
  assert.deepEqual(await shows('#disabled')(), [true, 'disabled_visible']);
});

test('layout transitions: each plays to a screen and back, and leaves the pages whole', async () => {
  await openSample('layout-transitions', 'elm-radio');
  const tab = (screen) => page.click(`elm-toolbar-item[value=${screen}]`);
  const shown = () => page.$$eval('form > :not([hidden])', (pages) => pages.map(({ id }) => id.at(-1)).join());
  // In which ways screen B differs from how it rests.
  const changes = () => {
    const screen = document.querySelector('#screen-b');
    const { clipPath, opacity } = getComputedStyle(screen);
    const ways = {
      clipped: clipPath !== 'none',
      faded: opacity < 1,
      shrunk: screen.offsetWidth < 420,
      split: screen.edje.part('top').geometry.y < 0,
    };
    return screen.hidden ? [] : Object.keys(ways).filter((way) => ways[way]);
  };
  for (const [name, screen, expected] of [
    ['None', 'a', []],
    ['Wipe', 'a', ['clipped']],
    ['Split', 'c', ['split']],
    ['Fade', 'a', ['faded']],
    ['Resize', 'c', ['faded', 'shrunk']],
  ]) {
    await page.click(`elm-radio[name=${screen}][value=${name}]`);
    const seen = await record(changes);
    await tab(screen);
    await eventually(shown, screen);
    assert.deepEqual([...new Set((await seen()).flat())].sort(), expected, name);
    await tab('b');
    await eventually(shown, 'b');
    assert.deepEqual(await page.evaluate(changes), [], name);
  }
  for (const screen of ['a', 'c', 'a', 'b']) await tab(screen);
  await eventually(shown, 'b');
  assert.deepEqual(await page.evaluate(changes), []);
});
