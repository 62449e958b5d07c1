import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, test } from 'node:test';
import { dropFile, eventually, folderWith, start, textOf } from './support.js';

const EFL_THEME = '/usr/share/elementary/themes/default.edj';
const lacksEfl = !existsSync(EFL_THEME) && process.env.CI !== 'true' && "EFL's theme is not installed";

const { page, open, takeProblems } = await start();
const { keyboard } = page;
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
afterEach(() => assert.deepEqual(takeProblems(), []));

const text = (selector) => () => textOf(page, selector);
const property = (selector, name) => () => page.$eval(selector, (element, key) => element[key], name);
const hasFocus = (selector) => page.evaluate((wanted) => !!document.activeElement.closest(wanted), selector);
const layer = () => page.$eval('#write', ({ theme, edje }) => theme.find(edje.group).layer);
const subject = text('article h2');

async function openMail() {
  await page.setViewport({ width: 1200, height: 800 });
  await open('samples-mail--mail', 'mail-client article');
}

async function press(...keys) {
  for (const key of keys) await keyboard.press(key);
}

/** Presses Tab, or Shift and Tab if it lies behind, until the focus is in an element. */
async function tabTo(selector) {
  const isBehind = await page.$eval(
    selector,
    (element) => !!(document.activeElement.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING),
  );
  if (isBehind) await keyboard.down('Shift');
  for (let presses = 0; presses < 25 && !(await hasFocus(selector)); presses++) await press('Tab');
  await keyboard.up('Shift');
  assert.ok(await hasFocus(selector), `Tab reaches ${selector}`);
}

async function activate(selector) {
  await tabTo(selector);
  await press('Enter');
}

async function readDeleteAndUndo() {
  await tabTo('#messages');
  await press('ArrowDown');
  await eventually(subject, 'Your train to Lisbon is booked');
  await eventually(text('#folders .count'), '2');
  await press('Delete');
  await eventually(subject, 'Notes on the new icons');
  await keyboard.down('Control');
  await press('z');
  await keyboard.up('Control');
  await eventually(subject, 'Your train to Lisbon is booked');
}

async function reply() {
  await activate('#reply');
  await eventually(() => hasFocus('[name=body]'));
  await keyboard.type('<b>Ok');
  await activate('#send');
  await eventually(property('#compose', 'open'), false);
  await eventually(() => hasFocus('#reply'));
}

async function shortenRows() {
  await activate('#show-settings');
  await eventually(() => hasFocus('#settings elm-toolbar'));
  await press('ArrowRight');
  await tabTo('elm-radio-group');
  await press('ArrowRight', 'Escape');
  await eventually(() => page.$eval('#messages', ({ itemClass }) => itemClass.style), 'default');
  await eventually(() => hasFocus('#show-settings'));
}

async function findReplyOnPhone() {
  await page.setViewport({ width: 360, height: 640 });
  await page.waitForSelector('#show-folders');
  await activate('#show-folders');
  await tabTo('#folders');
  await press('ArrowDown', 'ArrowDown', 'Enter');
  await eventually(property('#drawer', 'open'), false);
  await tabTo('#messages');
  await press('Home', 'Enter');
  await eventually(subject, 'Re: Your train to Lisbon is booked');
  assert.match(await textOf(page, 'article .body'), /^<b>Ok > You leave/);
  const overflowing = () =>
    page.$$eval('header > *, #actions, article', (all) =>
      all
        .filter((element) => element.getBoundingClientRect().left < 0 || element.getBoundingClientRect().right > 360)
        .map(({ id, localName }) => id || localName),
    );
  await eventually(overflowing, []);
}

const THEMES = [
  { name: 'the default theme', expected: 'built-in', choose: () => {} },
  { name: 'the panel theme', expected: 'base', choose: () => tabTo('#theme').then(() => press('ArrowRight')) },
  { name: "EFL's theme", expected: 'base', choose: () => dropFile(page, EFL_THEME), isForeign: true },
];

for (const { name, expected, choose, isForeign } of THEMES) {
  test(`mail works by keyboard alone, and at 360 px, under ${name}`, { skip: isForeign && lacksEfl }, async () => {
    await openMail();
    await choose();
    await eventually(layer, expected);
    await readDeleteAndUndo();
    await reply();
    await shortenRows();
    await findReplyOnPhone();
    // A theme from elsewhere may lack a style that the application asks for, which gives a warning and a plain widget.
    const isExpected = (problem) => isForeign && problem.startsWith('[elementary-dom unknown-style]');
    assert.deepEqual(
      takeProblems().filter((problem) => !isExpected(problem)),
      [],
    );
  });
}

test('a picked file that is no theme is named, and changes nothing', async () => {
  await openMail();
  const picker = await page.$('#theme-file >>> input[type=file]');
  await picker.uploadFile(join(folderWith({ 'notes.edj': 'Buy paper.' }), 'notes.edj'));
  await eventually(text('elm-notify[alert]'), /^notes\.edj did not open\. ./);
  assert.equal(await layer(), 'built-in');
});
