// The part of the shared suite that needs Playwright: users' tests find a widget as they find HTML's controls.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../../.config/chromium.mjs';
import { bundleFixtures } from './support/fixtures-bundle.js';

const browser = await chromium.launch(await chromiumOptions());
after(() => browser.close());
const page = await browser.newPage();
page.setDefaultTimeout(10_000);
await page.evaluate(`${await bundleFixtures()};0`);

const fixtures = await page.evaluate(() =>
  window.fixtures.map(({ tag, name = tag, role, namedByText, showsText = true, focusable, form }) => {
    const isLabelable = !!customElements.get(tag).formAssociated;
    const isField = 'hint' in customElements.get(tag).prototype;
    const isCheckable = form?.property === 'checked';
    return { tag, name, role, namedByText, showsText, focusable, isLabelable, isField, isCheckable };
  }),
);

/** Shows a fixture, and gives the attributes that the widget has set on itself. */
const show = (index, attributes, text, before = '') =>
  page.evaluate(
    async ([index, attributes, text, before]) => {
      const { tag, html, setUp } = window.fixtures[index];
      const template = document.createElement('template');
      document.body.innerHTML = template.innerHTML = before + html(attributes, text);
      const [widget, written] = [document, template.content].map((root) => root.querySelector(tag));
      await setUp?.(widget);
      await widget.edje?.ready;
      return widget.getAttributeNames().filter((name) => !written.hasAttribute(name));
    },
    [index, attributes, text, before],
  );

async function expectOneToClick(locator) {
  assert.equal(await locator.count(), 1, `${locator}`);
  await locator.click({ trial: true });
}

fixtures.forEach(({ name, role, namedByText, showsText, focusable, isLabelable, isField, isCheckable }, index) => {
  if (!role || !focusable) return;

  test(`${name} is found once by its role, its label and its text, and sets no attribute on itself`, async () => {
    const added = await show(index, 'aria-label="Aria"', 'Shown');
    assert.deepEqual(added, []);
    await expectOneToClick(page.getByRole(role, { name: 'Aria', exact: true }));
    await expectOneToClick(page.getByLabel('Aria', { exact: true }));
    if (namedByText) {
      await show(index, '', 'Shown');
      await expectOneToClick(page.getByRole(role, { name: 'Shown', exact: true }));
      if (showsText) await expectOneToClick(page.getByText('Shown'));
    }
    if (isLabelable) {
      await show(index, 'id="it"', '', '<label for="it">Outer</label>');
      await expectOneToClick(page.getByRole(role, { name: 'Outer', exact: true }));
      await expectOneToClick(page.getByLabel('Outer', { exact: true }));
    }
    if (isField) {
      await show(index, 'label="Own"', '');
      await expectOneToClick(page.getByRole(role, { name: 'Own', exact: true }));
      await expectOneToClick(page.getByLabel('Own', { exact: true }));
    }
    if (isCheckable) {
      await show(index, '', 'Shown');
      await page.getByLabel('Shown').check();
      assert.equal(await page.getByRole(role, { checked: true }).count(), 1);
    }
  });
});

/** How Playwright sets and reads each control that it can set in HTML, by tag. */
const ACTIONS = {
  'elm-entry': [(locator) => locator.fill('12'), 'value', '12'],
  'elm-combobox': [(locator) => locator.fill('two'), 'value', 'two'],
  'elm-spinner': [(locator) => locator.fill('12').then(() => locator.blur()), 'value', 12],
  'elm-check': [(locator) => locator.check(), 'checked', true],
  'elm-radio': [(locator) => locator.check(), 'checked', true],
};

fixtures.forEach(({ tag, name, role, isField }, index) => {
  if (!ACTIONS[tag]) return;
  const [act, property, value] = ACTIONS[tag];
  const read = () => page.locator(tag).evaluate((widget, key) => widget[key], property);

  test(`${name} is filled or checked through its own label, and by its role inside what another label finds`, async () => {
    await show(index, isField ? 'label="Own"' : '', isField ? '' : 'Own');
    await act(page.getByLabel('Own'));
    assert.equal(await read(), value);
    // A `<label>` leads Playwright to the host, and it fills and checks only HTML's controls and elements with a `role`.
    await show(index, 'id="it"', '', '<label for="it">Outer</label>');
    await act(page.getByLabel('Outer').getByRole(role));
    assert.equal(await read(), value);
    await show(index, 'id="it"', '', '<label for="it">Outer</label>');
    if (property === 'checked') await page.getByLabel('Outer').click();
    else await page.getByLabel('Outer').pressSequentially(`${value}`);
    await page.keyboard.press('Tab');
    assert.equal(await read(), value);
  });
});
