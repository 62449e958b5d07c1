import { expect } from 'chai';
import { accessibilityTree, click, emulate, itWithDevTools } from '../support/browser.js';
import { middleOf, moveTo, press, screenshot } from '../support/browser.js';
import { afterTest, drawn, frame, isMoving, record, stillness } from '../support/page.js';

const nodesOf = async (role) => (await accessibilityTree()).filter((node) => node.role === role);

/** Screenshots of a widget before and after Tab has brought the focus to it. */
async function tabTo(widget) {
  widget.parentNode.querySelector('input').focus();
  const before = await screenshot(widget);
  await press('Tab');
  return [before, await screenshot(widget)];
}

export function testAccess(fixture) {
  const { form, html, role } = fixture;
  const isLabelable = customElements.get(fixture.tag).formAssociated;
  const afterField = (attributes = '') => `<input><br><br>${html(attributes, 'Label')}`;

  if (role) {
    itWithDevTools('is in the accessibility tree once, under the name that it is given', async () => {
      const labels = `<label for="named">For</label>${html('id="named"', '')}<label>Around ${html('', '')}</label>`;
      await fixture.show(
        `${html('aria-label="Aria"', 'Own')}<p id="by">By</p>${html('aria-labelledby="by"', 'Own')}` +
          (fixture.namedByText ? html('', 'Text') : '') +
          (isLabelable ? labels : ''),
      );
      const names = ['Aria', 'By', ...(fixture.namedByText ? ['Text'] : []), ...(isLabelable ? ['For', 'Around'] : [])];
      expect((await nodesOf(role)).map(({ name }) => name)).to.have.members(names);
    });
  }

  if (role && form) {
    itWithDevTools('states its value, and that it is disabled', async () => {
      const [widget] = await fixture.show(html('aria-label="Name"', ''));
      const stated = async () =>
        (await nodesOf(fixture.valueRole ?? role)).map((node) => [node.checked ?? node.value, !!node.disabled])[0];
      const [before] = await stated();
      Object.assign(widget, { [form.property]: form.other, disabled: true });
      await drawn(widget);
      const [value, isDisabled] = await stated();
      expect([`${value}`, isDisabled]).to.eql([`${form.other}`, true]);
      expect(value).not.to.equal(before);
    });
  }

  if (isLabelable) {
    it('is reached by a click on its label', async () => {
      const [named, wrapped] = await fixture.show(
        `<label><b>Around</b> ${html('', '')}</label><p><label for="named"><b>For</b></label> ${html('id="named"', '')}`,
      );
      for (const widget of [wrapped, named]) {
        const changes = record(widget, 'change');
        await click(middleOf(widget.labels[0].firstChild));
        expect(widget.matches(':focus-within')).to.equal(true);
        expect(changes).to.have.length(form?.property === 'checked' ? 1 : 0);
      }
    });
  }

  if (fixture.focusable) {
    it('shows the focus for the keyboard', async () => {
      const [before, after] = await tabTo((await fixture.show(afterField()))[0]);
      expect(before === after).to.equal(false);
    });

    itWithDevTools('shows the focus and being checked in forced colours', async () => {
      afterTest(() => emulate('forced-colors', ''));
      await emulate('forced-colors', 'active');
      const [widget] = await fixture.show(afterField());
      const [before, focused] = await tabTo(widget);
      expect(before === focused).to.equal(false);
      if (form?.property !== 'checked') return;
      widget.checked = true;
      await frame();
      await stillness();
      expect((await screenshot(widget)) === focused).to.equal(false);
    });
  }

  if (fixture.themed && fixture.focusable) {
    itWithDevTools('goes straight to its end states under prefers-reduced-motion', async () => {
      afterTest(() => emulate('prefers-reduced-motion', ''));
      await emulate('prefers-reduced-motion', 'reduce');
      const [widget] = await fixture.show();
      await moveTo(middleOf(widget));
      widget.focus();
      if (form) widget[form.property] = form.other;
      await widget.updateComplete;
      await null;
      expect(isMoving()).to.equal(false);
    });
  }
}
