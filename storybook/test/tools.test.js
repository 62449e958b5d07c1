import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, test } from 'node:test';
import { dropFile, eventually, folderWith, retype, ROOT, start, textOf } from './support.js';

const { page, open, takeProblems } = await start();
const session = await page.createCDPSession();
afterEach(() => assert.deepEqual(takeProblems(), []));

const text = (selector) => () => textOf(page, `>>> ${selector}`);
const click = (selector) => page.click(`>>> ${selector}`);
const row = (part) => text(`[data-part="${part}"]`);
const listed = () =>
  page.$$eval('>>> [role=listbox] [role=option]', (options) => options.map((option) => option.textContent.trim()));
const openBrowser = () => open('tools-theme-browser--theme-browser', '>>> #frame');

const drop = (path) => dropFile(page, path);

const slide = (side) => `collections { group { "slide";
  parts { rect { "box"; scale;
    desc { "default"; min: ${side} ${side}; max: ${side} ${side}; align: 0 0; }
    desc { "far"; inherit: "default"; align: 1 0; }
  } }
  programs { program { signal: "go"; source: "app"; action: STATE_SET "far"; transition: LINEAR 0.5; target: "box"; } }
} }`;

test('the browser gives each of its panels the whole width of a phone', async (t) => {
  const viewport = page.viewport();
  t.after(() => page.setViewport(viewport));
  await page.setViewport({ width: 360, height: 740 });
  await openBrowser();
  const widths = await page.$$eval('>>> :is(.view, .panels > section)', (all) => all.map((one) => one.offsetWidth));
  assert.ok(widths.length >= 4 && widths.every((width) => width > 300 && width <= 360), `${widths}`);
});

test('the browser builds a dropped folder, and looks into its group', async () => {
  await openBrowser();
  await drop(
    folderWith({
      'a-part.edc': slide(20),
      'top.edc': '#include "a-part.edc"\n#include "more/picture.edc"',
      'more/picture.edc':
        'collections { group { "with-image"; images.image: "dot.svg" COMP; parts { image { "dot"; desc { image.normal: "dot.svg"; } } } } }',
      'img/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>',
    }),
  );
  await eventually(text('#origin'), /^From the overlay .*\/top\.edc\.$/);
  assert.deepEqual((await listed()).slice(0, 2), ['slide', 'with-image']);
  await eventually(row('box'), /default ?0,0 20×20/);
  await eventually(text('#layout-path'), 'This group is laid out by CSS.');

  await click('#pause');
  await click('#signals .line');
  await eventually(text('#log .line'), /go app$/);
  for (let step = 0; step < 3; step++) await click('#step');
  await eventually(row('box'), /default ?(29|30),0 20×20/);
  await click('#pause');
  await eventually(row('box'), /far ?300,0 20×20/);

  await retype(page, '>>> [aria-label=Width]', '200\n');
  await retype(page, '>>> [aria-label=Scale]', '2\n');
  await eventually(row('box'), /160,0 40×40/);
  const { x, y } = await (await page.$('>>> #handle')).clickablePoint();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 25, y);
  await page.mouse.up();
  await eventually(row('box'), /210,0 40×40/);
  await click('#mirrored');
  await eventually(row('box'), /far ?0,0 40×40/);
  await click('#outlines');
  await eventually(() => page.$eval('>>> .outline', ({ offsetWidth }) => offsetWidth), 40);
  await click('[data-part=box]');
  await eventually(text('.state.current'), 'far');
});

test('the browser searches, and tells which layer a style comes from', async () => {
  await openBrowser();
  await drop(join(ROOT, 'dist/themes/panel.edjz'));
  await eventually(text('#origin'), 'From the overlay panel.edjz. It hides the one in the built-in theme.');
  await page.select('>>> [aria-label="Layer of panel.edjz"]', 'extension');
  await eventually(text('#origin'), /^From the extension panel.edjz. Widgets do not see it: .* built-in theme/);
  await page.select('>>> [aria-label="Layer of panel.edjz"]', 'base');
  await eventually(text('#origin'), /^From the base panel.edjz. It hides/);
  await click('[aria-label="Remove panel.edjz"]');
  await eventually(text('#origin'), 'From the built-in theme.');

  await page.type('>>> #search', 'CUSTOM check');
  await eventually(listed, ['elm/check/base/custom']);
  await click('[role=listbox] [role=option]');
  await eventually(text('#origin'), 'From the extension custom.edjz.');
  await click('#widget elm-check:not([checked])');
  await eventually(() => page.$eval('>>> #widget elm-check:not([checked])', ({ checked }) => checked));
});

test('a list of thousands of groups has few elements, and the keyboard reaches its end', async () => {
  await openBrowser();
  const groups = Array.from({ length: 2000 }, (_, index) => `group { "many/${1000 + index}"; }`);
  await drop(folderWith({ 'many.edc': `collections { ${groups.join('\n')} }` }));
  await eventually(text('main h2'), 'many/1000');
  assert.ok((await listed()).length < 200);
  await page.type('>>> #search', 'many');
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowUp');
  await eventually(text('main h2'), 'many/2998');
  await eventually(text('[role=option][aria-selected=true]'), 'many/2998');
});

test('the browser says why a drop did not open, and keeps what it shows', async () => {
  await openBrowser();
  await drop(folderWith({ 'theme.edc': 'collections {\n  gruop { "a"; }\n}' }));
  await eventually(text('#report'), /theme\.edc:2:3: error: .*Did you mean "group"/);
  await drop(folderWith({ 'a.txt': 'a', 'b.txt': 'b' }));
  await eventually(text('#report'), 'None of these files is an .edc, .edjz or .edj.');
  await drop(
    join(folderWith({ 'cut.edjz': readFileSync(join(ROOT, 'dist/themes/custom.edjz')).subarray(0, 900) }), 'cut.edjz'),
  );
  await eventually(text('#report'), /cut\.edjz/);
  assert.equal(await text('main h2')(), 'elm/button/base/default');
});

test('the playground restyles as you type, marks mistakes, remembers, and gives an .edjz', async () => {
  const openPlayground = () => open('tools-playground--playground', '>>> elm-button');
  const face = () => page.$eval('>>> elm-button', ({ edje }) => edje.part('face').geometry.width);
  const replace = async (word, replacement) => {
    await (await page.waitForSelector(`>>> .cm-line ::-p-text(${word})`)).click({ count: 2 });
    await page.keyboard.type(replacement);
  };
  await openPlayground();
  assert.equal(await face(), 140);
  await replace('140', '190');
  await eventually(face, 190);

  await replace('ellipsis', 'ellipsys');
  await eventually(text('#problems'), /^Line 28: .*Did you mean "(text.)?ellipsis"\?/);
  assert.equal(await text('.cm-lintRange-error')(), 'ellipsys');
  assert.equal(await face(), 190);
  assert.equal(await page.$eval('>>> #download', ({ disabled }) => disabled), true);
  await click('#problems button');
  await page.keyboard.type('ellipsis');
  await eventually(text('#status'), 'It builds');

  await openPlayground();
  assert.equal(await face(), 190);
  const downloadPath = folderWith();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
  await click('#download');
  await eventually(() => readFileSync(join(downloadPath, 'theme.edjz')).length > 0);
  await openBrowser();
  await drop(join(downloadPath, 'theme.edjz'));
  await eventually(row('face'), /190×48/);
});

test('edje play shows the group, reloads on save, and shows compile errors over the last good build', async (t) => {
  const folder = folderWith({
    'top.edc': 'collections { group { "first"; } }\n#include "part.edc"',
    'part.edc': slide(20),
  });
  const command = ['--import', 'tsx', 'packages/cli/src/bin/main.ts', 'play', join(folder, 'top.edc'), 'slide'];
  const child = spawn(process.execPath, command, { cwd: ROOT, stdio: ['ignore', 'pipe', 'ignore'] });
  t.after(() => child.kill());
  const [line] = await once(child.stdout, 'data');
  await page.goto(/http:\S+/.exec(line)[0]);
  await eventually(row('box'), /20×20/);
  assert.deepEqual(await listed(), ['first', 'slide']);

  writeFileSync(join(folder, 'part.edc'), slide(30).replace('align', 'aling'));
  await eventually(text('#report'), /part\.edc:3:\d+: error: .*"align"/);
  assert.match(await row('box')(), /20×20/);
  writeFileSync(join(folder, 'part.edc'), slide(30));
  await eventually(row('box'), /30×30/);
  assert.equal(await page.$('>>> #report'), null);

  await page.goto('about:blank');
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'exit'), [0, null]);
});
