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
    return { name, role, namedByText, showsText, focusable, isLabelable, isCheckable: form?.property === 'checked' };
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

fixtures.forEach(({ name, role, namedByText, showsText, focusable, isLabelable, isCheckable }, index) => {
  if (!role || !focusable) return;

  test(`${name} is found once by its role, its label and its text, and sets no attribute on itself`, async (t) => {
    const added = await show(index, 'aria-label="Aria"', 'Shown');
    if ((await page.locator('#control').count()) === 0) t.todo('Its role is not on an inner control.');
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
    if (isCheckable) {
      await show(index, '', 'Shown');
      await page.getByLabel('Shown').check();
      assert.equal(await page.getByRole(role, { checked: true }).count(), 1);
    }
  });
});
