import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually, ROOT, start, textOf } from './support.js';

const { page, address, open, takeProblems } = await start();
const read = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
const entries = Object.values(read('storybook-static/index.json').entries);
const elements = read('custom-elements.json').modules.flatMap(({ declarations }) => declarations);

/** Goes to a story or page as the sidebar does. */
function visit({ id, type }) {
  return page.evaluate(
    async (storyId, viewMode) => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
      await new Promise((resolve) => {
        // The story before it may be finishing only now.
        const onDone = (detail) => (detail.storyId ?? detail) === storyId && resolve();
        channel.on(viewMode === 'docs' ? 'docsRendered' : 'storyFinished', onDone);
        channel.emit('setCurrentStory', { storyId, viewMode });
      });
      await Promise.all([...document.querySelectorAll('elm-theme, elm-layout')].map(({ ready }) => ready));
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    },
    id,
    type,
  );
}

const isDrawn = (root) =>
  page.$$eval(`${root} .canvas`, (all) => all.length > 0 && all.every(({ offsetHeight }) => offsetHeight > 72));

for (const [globals, types] of [
  ['theme:default', ['story', 'docs']],
  ['theme:panel;scheme:dark;direction:rtl', ['story']],
]) {
  test(`every story opens with a clean console: ${globals}`, async () => {
    await open('welcome--welcome', 'main', globals);
    for (const entry of entries.filter(({ type, id }) => types.includes(type) && id !== 'welcome--welcome')) {
      await visit(entry);
      await eventually(() => isDrawn(entry.type === 'docs' ? '#storybook-docs' : '#storybook-root'));
      assert.deepEqual(takeProblems(), [], entry.id);
    }
  });
}

test('every element of the manifest has a page', () => {
  const pages = entries.filter(({ type }) => type === 'docs').map(({ importPath }) => importPath.split('/').at(-1));
  assert.deepEqual(pages.sort(), elements.map(({ tagName }) => `${tagName.slice(4)}.stories.ts`).sort());
});

test("a widget's page has the manifest's API, and its controls change the widget", async () => {
  await open('widgets-slider--overview&viewMode=docs', '.docblock-argstable [name=vertical]');
  const table = await textOf(page, '.docblock-argstable');
  const { attributes, events, slots } = elements.find(({ tagName }) => tagName === 'elm-slider');
  for (const { name } of [...attributes, ...events, ...slots]) assert.ok(table.includes(name), name);
  await page.click('label:has([name=vertical])');
  await eventually(() => page.$eval('elm-slider', ({ edje }) => edje.group), 'elm/slider/vertical/default');
});

test('the toolbar switches theme, scheme, scale and direction', async () => {
  await page.goto(`${address}?path=/story/widgets-button--basic`);
  const find = () => document.querySelector('#storybook-preview-iframe').contentDocument.querySelector('elm-button');
  const button = (read) => () => page.evaluate(`(${read})((${find})())`);
  await eventually(
    button(({ theme, edje }) => theme.find(edje.group).layer),
    'built-in',
  );
  for (const [menu, item, read, expected] of [
    ['Default theme', 'Panel theme', ({ theme, edje }) => theme.find(edje.group).layer, 'base'],
    ['Light', 'Dark', (one) => getComputedStyle(one.parentElement).backgroundColor, 'rgb(20, 22, 27)'],
    ['1×', '2×', ({ edje }) => edje.scale, 2],
    ['Left to right', 'Right to left', ({ edje }) => edje.mirrored, true],
  ]) {
    await page.locator(`::-p-xpath(//button[normalize-space()="${menu}"])`).click();
    await page.locator(`::-p-xpath(//*[@role="option"][normalize-space()="${item}"])`).click();
    await eventually(button(read), expected);
  }
  assert.deepEqual(takeProblems(), []);
});

test("<elm-theme>'s story finds the shipped theme", async () => {
  await open('widgets-theme-scope--basic', 'elm-button');
  await eventually(() => page.$eval('elm-button', ({ theme, edje }) => theme.find(edje.group).layer), 'base');
});

test('the gallery shows the styles of the current theme', async () => {
  const sliders = async (theme) => {
    await open('themes-gallery--gallery', 'main', `theme:${theme}`);
    return page.$$eval('[aria-label=Slider] elm-slider', (all) => all.map(({ edje }) => edje.group.split('/').at(-1)));
  };
  assert.deepEqual(await sliders('default'), ['default', 'knob']);
  assert.deepEqual(await sliders('panel'), ['default', 'fader', 'knob']);
});

test('an extension and an overlay come and go', async () => {
  await open('themes-extension-and-overlay--extension-and-overlay', '#plain');
  const looks = () =>
    page.$$eval('#plain, #custom', (buttons) =>
      buttons.map(({ edje }) => (edje.part('pill') ? 'overlay' : edje.part('badge') ? 'extension' : 'built-in')),
    );
  await eventually(looks, ['built-in', 'extension']);
  for (const [toggle, expected] of [
    ['#overlay', ['overlay', 'extension']],
    ['#extension', ['overlay', 'overlay']],
    ['#overlay', ['built-in', 'built-in']],
    ['#extension', ['built-in', 'extension']],
  ]) {
    await page.click(toggle);
    await eventually(looks, expected);
    await eventually(() => textOf(page, '.facts tr:nth-of-type(3) td:last-child'), expected[1]);
  }
});
